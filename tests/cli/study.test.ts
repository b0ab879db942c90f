import { mkdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { writeTar } from '../../src/core/formats/writers/tar';
import { genetrawl, scratch } from '../support/cli';
import { dataPath, parseTsv, readTsv, referencePath } from '../support/files';
import { matrixRows, messagesOf, read, tsv } from '../support/reading';
import { expectValues } from '../support/study';

const PROSTATE = [
  '-I',
  dataPath('prostate.counts.tsv.gz'),
  '--samples',
  dataPath('prostate.samples.tsv'),
  '--group',
  'treatment',
];

test('prepare writes edgeR’s log2 CPM', () => {
  const path = scratch();
  expect(genetrawl('prepare', ...PROSTATE, '-O', path('out.tsv'))).toMatchObject({ status: 0, stderr: '' });
  expectValues(readTsv(path('out.tsv')).map(Object.values), referencePath('counts/prostate.logcpm.tsv.gz'));
});

test('contrast writes limma’s table, and names the groups when it is given others', () => {
  const rows = parseTsv(genetrawl('contrast', ...PROSTATE, '--levels', 'androgen,control').stdout);
  const wanted = readTsv(referencePath('counts/prostate.voom.tsv.gz'));
  expect([Object.keys(rows[0]), rows.length]).toEqual([Object.keys(wanted[0]), wanted.length]);
  expect(Number(rows[9].t)).toBeCloseTo(Number(wanted[9].t), 7);
  const refused = genetrawl('contrast', ...PROSTATE, '--levels', 'DHT,control');
  expect([refused.status, refused.stdout]).toEqual([1, '']);
  expect(refused.stderr).toMatch(
    /prostate.samples.tsv: No sample has the “treatment” DHT. Choose two of androgen and control/,
  );
});

describe('files of one sample each', () => {
  const SAMPLES = ['wt_1', 'wt_2', 'ko_1'];
  const GENES = Array.from({ length: 30 }, (_, i) => `Zq01g${100 + i}`);
  const count = (gene, sample) => 40 + ((gene * 37 + sample * 101 + gene * sample * 13) % 200);
  const lines = (sample, line) => GENES.map((gene, i) => line(gene, count(i, sample)));
  const TOOLS = {
    HTSeq: [
      (name) => `${name}.counts.txt`,
      (s) => [...lines(s, (gene, n) => [gene, n]), ['__no_feature', 999]],
    ],
    'a plain table': [
      (name) => `${name}.tsv`,
      (s) => [['gene', 'count'], ...lines(s, (gene, n) => [gene, n])],
    ],
    STAR: [
      (name) => `${name}_ReadsPerGene.out.tab`,
      (s) => [
        ...['unmapped', 'multimapping', 'noFeature', 'ambiguous'].map((what) => [`N_${what}`, 9, 9, 9]),
        ...lines(s, (gene, n) => [gene, n + 2, 2, n]),
      ],
    ],
    featureCounts: [
      (name) => `${name}.featureCounts.txt`,
      (s) => [
        ['Geneid', 'Chr', 'Start', 'End', 'Strand', 'Length', 'x/Aligned.bam'],
        ...lines(s, (gene, n) => [gene, 'chr1', 1, 900, '+', 900, n]),
      ],
    ],
    RSEM: [
      (name) => `${name}.genes.results`,
      (s) => [
        ['gene_id', 'transcript_id(s)', 'length', 'effective_length', 'expected_count', 'TPM', 'FPKM'],
        ...lines(s, (gene, n) => [gene, `${gene}.1`, 900, 800, n, 1.5, 2.5]),
      ],
    ],
    salmon: [
      (name) => `${name}/quant.sf`,
      (s) => [
        ['Name', 'Length', 'EffectiveLength', 'TPM', 'NumReads'],
        ...lines(s, (gene, n) => [gene, 900, 800, 1.5, n]),
      ],
    ],
    kallisto: [
      (name) => `${name}/abundance.tsv`,
      (s) => [
        ['target_id', 'length', 'eff_length', 'est_counts', 'tpm'],
        ...lines(s, (gene, n) => [gene, 900, 800, n, 1.5]),
      ],
    ],
  };
  const filesOf = (tool) => SAMPLES.map((name, s) => [`run/${TOOLS[tool][0](name)}`, tsv(TOOLS[tool][1](s))]);
  const zipOf = (files) =>
    zipSync(Object.fromEntries(files.map(([name, text]) => [name, Buffer.from(text)])));
  const tarOf = (files) =>
    writeTar(files.map(([name, text]) => ({ name, blob: new Blob([text]) }))).arrayBuffer();
  const WANTED = GENES.map((gene, i) => [gene, ...SAMPLES.map((_, s) => count(i, s))]);

  test.each(Object.keys(TOOLS))('from %s become one matrix, in a zip or a tar', async (tool) => {
    const files = [
      ...filesOf(tool),
      ['run/wt_1/cmd_info.json', '{}'],
      ['run/design.csv', 'sample,condition\nwt_1,wt\nko_1,ko\n'],
    ];
    for (const archive of [zipOf(files), await tarOf(files)]) {
      const reading = await read(archive);
      expect(reading.value.sampleNames).toEqual(SAMPLES);
      expect(await matrixRows(reading.value)).toEqual(WANTED);
      expect(messagesOf(reading)).toMatch(/Not joined.*: run\/design.csv\./);
    }
  });

  test('take one of STAR’s columns for all, and say which file disagrees', async () => {
    const files = filesOf('STAR');
    files[2][1] = files[2][1].replace(/\t2\t(\d+)$/gm, (_, n) => `\t${Math.round(n / 2)}\t${n}`);
    const reading = await read(zipOf(files));
    expect(await matrixRows(reading.value)).toEqual(WANTED);
    expect(messagesOf(reading)).toMatch(
      /Took STAR’s reverse counts[^]*1 file seems to come from another kind/,
    );
  });

  test('are refused where their tools, or their genes, differ', async () => {
    await expect(read(zipOf([...filesOf('salmon'), ...filesOf('RSEM')]))).rejects.toThrow(
      /is from salmon and .* from RSEM/,
    );
    const files = filesOf('salmon');
    files[1][1] = files[1][1].replaceAll('Zq', 'Yy');
    await expect(read(zipOf(files))).rejects.toThrow(/do not list the same genes/);
  });

  test('are prepared alike by name, by folder and as a matrix, with transcripts summed by a table', () => {
    const path = scratch();
    const files = filesOf('salmon').map(
      ([name, text]) => (mkdirSync(dirname(path(name)), { recursive: true }), path(name, text)),
    );
    const table = path(
      'tx2gene.csv',
      tsv([['TXNAME', 'GENEID'], ...GENES.map((id, i) => [id, `gene${i >> 1}`])], ','),
    );
    const summed = GENES.slice(15).map((_, i) => [
      `gene${i}`,
      ...SAMPLES.map((_, s) => count(2 * i, s) + count(2 * i + 1, s)),
    ]);
    const wanted = genetrawl(
      'prepare',
      '-I',
      path('genes.tsv', tsv([['gene', ...SAMPLES], ...summed])),
    ).stdout;
    expect(parseTsv(wanted).length).toBe(15);
    expect(
      genetrawl('prepare', ...files.flatMap((file) => ['-I', file]), '--transcripts', table).stdout,
    ).toBe(wanted);
    genetrawl('prepare', '-I', path('run'), '--transcripts', table, '-O', path('out.tsv'));
    expect(parseTsv(readFileSync(path('out.tsv'), 'utf8'))[3].wt_2.slice(0, 9)).toBe(
      parseTsv(wanted)[3].wt_2.slice(0, 9),
    );
  });
});
