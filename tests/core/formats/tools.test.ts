// Every file here is made up, after its tool's documentation.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { KIND_TITLES } from '../../../src/core/formats/kinds';
import { DIALECTS } from '../../../src/core/formats/readers/dialects';
import { propagatedSets } from '../../../src/core/ontology/annotation-sets';
import { asGeneSets } from '../../../src/core/ontology/resolve';
import { silentTask } from '../../../src/core/task';
import { ROOT } from '../../support/files';
import { matrixRows, messagesOf, pairsOf, read, tsv } from '../../support/reading';

const [A, B] = ['GO:0000001', 'GO:0000002'];
/** Cells with | between. */
const tabbed = (...lines) => tsv(lines.map((line) => line.split('|')));

test('the manual names every dialect, under its kind', () => {
  const rows = readFileSync(resolve(ROOT, 'docs/formats.md'), 'utf8')
    .split('\n')
    .map((line) => /^- \*\*(.*?):\*\* (.*)/.exec(line) ?? []);
  const isNamed = ({ name, kind }) =>
    rows.some(
      ([, title, tools]) => title === KIND_TITLES[kind] && tools.split(/, |\.(?: |$)/).includes(name),
    );
  expect(DIALECTS.filter((dialect) => !isNamed(dialect)).map(({ name }) => name)).toEqual([]);
});

describe('one sample', () => {
  test.each([
    ['HTSeq', tabbed('g1|7', 'g2|0', '__no_feature|9'), undefined],
    ['HTSeq', tabbed('g1|one|7', 'g2|two|0', 'no_feature||9', 'ambiguous||1'), undefined],
    ['STAR', tabbed('N_unmapped|5|5|5', 'N_noFeature|1|9|2', 'g1|8|1|7', 'g2|0|0|0'), undefined],
    [
      'featureCounts',
      tabbed('Geneid|Chr|Start|End|Strand|Length|x/file.bam', 'g1|1|1|9|+|90|7', 'g2|1|1|9|+|50|0'),
      [90, 50],
    ],
    [
      'RSEM genes',
      tabbed(
        'gene_id|transcript_id(s)|length|effective_length|expected_count|TPM|FPKM',
        'g1|t1|90|1|7|2|3',
        'g2|t2|50|1|0|0|0',
      ),
      [90, 50],
    ],
    [
      'RSEM isoforms',
      tabbed(
        'transcript_id|gene_id|length|effective_length|expected_count|TPM|FPKM|IsoPct',
        'g1|x|90|1|7|2|3|100',
        'g2|x|50|1|0|0|0|0',
      ),
      [90, 50],
    ],
    ['salmon', tabbed('Name|Length|EffectiveLength|TPM|NumReads', 'g1|90|1|2|7', 'g2|50|1|0|0'), [90, 50]],
    [
      'kallisto',
      tabbed('target_id|length|eff_length|est_counts|tpm', 'g1|90|1|7|2', 'g2|50|1|0|0'),
      [90, 50],
    ],
  ])('of %s gives its counts, under the file’s name', async (name, text, lengths) => {
    const { dialect, sure, value } = await read(text);
    expect([
      dialect,
      sure,
      value.scale,
      value.sampleNames,
      value.lengths && Array.from(value.lengths),
    ]).toEqual([name, true, 'counts', ['file'], lengths]);
    expect(await matrixRows(value)).toEqual([
      ['g1', 7],
      ['g2', 0],
    ]);
  });

  test('of STAR has the totals of its strands, and any can be chosen', async () => {
    const { value } = await read(tabbed('N_unmapped|5|5|5', 'g1|8|1|7', 'g2|4|1|3'), { strand: 'forward' });
    expect([value.strandTotals, await matrixRows(value)]).toEqual([
      { unstranded: 12, forward: 2, reverse: 10 },
      [
        ['g1', 1],
        ['g2', 1],
      ],
    ]);
  });

  test('of HTSeq is known though its summary lies far down, and is a guess without one', async () => {
    const text = tsv(Array.from({ length: 3000 }, (_, i) => [`g${i}`, (i % 3) * (i % 400)]));
    expect(await read(`${text}__ambiguous\t4\n`)).toMatchObject({
      dialect: 'HTSeq',
      sure: true,
      summary: { rows: 3000 },
    });
    expect(await read(text)).toMatchObject({ kind: 'expression', sure: false });
  });
});

describe('a matrix', () => {
  const maxQuant = (headings, cells) =>
    tabbed(
      `Protein IDs|Majority protein IDs|Gene names|Q-value|Intensity|${headings}|Reverse|Potential contaminant`,
      `P1;P9|P1|g1|0|99|${cells}||`,
      `REV__P2|REV__P2||0|99|${cells}|+|`,
      `CON__P3|CON__P3||0|99|${cells}||+`,
    );
  test.each([
    ['LFQ', 'Intensity a|Intensity b|LFQ intensity a|LFQ intensity b', '1|2|5|0'],
    [
      'TMT',
      'Reporter intensity corrected 1|Reporter intensity corrected 1 x|Reporter intensity corrected 2 x|Reporter intensity count 1 x',
      '9|5|0|3',
    ],
    [
      'SILAC',
      'Ratio H/L normalized|Ratio H/L a|Ratio H/L normalized a|Ratio H/L count a|Ratio H/L normalized b',
      '2|4|5|3|NaN',
    ],
  ])('of MaxQuant’s %s has no decoys, contaminants, sums or zeros', async (_, headings, cells) => {
    const { sure, value } = await read(maxQuant(headings, cells));
    expect([sure, value.scale, await matrixRows(value)]).toEqual([true, 'linear', [['P1', 5, NaN]]]);
    expect(value.otherIds).toContainEqual({ name: 'Gene names', values: ['g1'] });
  });

  test('of MaxQuant gives another measure on request, and is gene scores once it has a test', async () => {
    const text = maxQuant('Intensity a|Intensity b|LFQ intensity a|LFQ intensity b', '1|2|5|0');
    expect(await matrixRows((await read(text, { quantity: 'Intensity' })).value)).toEqual([['P1', 1, 2]]);
    const { kind, columns } = await read(maxQuant('LFQ intensity a|logFC|P.Value', '5|1|0.01'));
    expect([kind, columns.p, columns.adjustedP]).toEqual(['deg', 'P.Value', undefined]);
  });

  test.each([
    ['Perseus', tabbed('a|b|Charge|Gene names', '#!{Type}E|E|N|T', '#!{C:state}ill|well', '1|2|3|g1')],
    [
      'GEO DataSet',
      `^DATASET = GDS0\n${['ill', 'well'].map((state, i) => `^SUBSET = GDS0_${i}\n!subset_description = ${state}\n!subset_sample_id = GSM${i}\n!subset_type = state\n`).join('')}!dataset_table_begin\n${tabbed('ID_REF|IDENTIFIER|GSM0|GSM1|Gene ID', 'g1|x|1|2|77')}!dataset_table_end\n`,
    ],
  ])('of %s brings its groups', async (name, text) => {
    const { dialect, value } = await read(text);
    expect([dialect, await matrixRows(value), value.sampleTable.columns]).toEqual([
      name,
      [['g1', 1, 2]],
      [{ name: 'state', values: ['ill', 'well'] }],
    ]);
  });

  test.each([
    [
      'DIA-NN',
      'Protein.Group|Protein.Names|Genes|First.Protein.Description|N.Sequences|N.Proteotypic.Sequences|a.raw|b.raw',
      'g1|X|x||4|3|1|2',
    ],
    ['nf-core merged table', 'gene_id|gene_name|a|b', 'g1|x|1|2'],
    [
      'Cufflinks tracking',
      'tracking_id|length|a_FPKM|a_conf_lo|a_status|b_FPKM|b_conf_lo|b_status',
      'g1|9|1|0|OK|2|0|OK',
    ],
  ])('of %s has only its samples', async (name, ...lines) => {
    const { dialect, sure, value } = await read(tabbed(...lines));
    expect([dialect, sure, await matrixRows(value)]).toEqual([name, true, [['g1', 1, 2]]]);
  });
});

describe('an annotation', () => {
  test('as GPAD 2.0 has the ids of its GPI, evidence codes, and no terms from its extensions', async () => {
    const row = (gene, not, term, eco) =>
      `DB:${gene}|${not}|RO:0002327|${term}|PMID:1|${eco}|GO:0000009||2020-01-01|DB|BFO:0000050(GO:0000008)|`;
    const { dialect, value } = await read(
      `!gpad-version: 2.0\n${tabbed(row('g1', '', A, 'ECO:0000314'), row('g1', 'NOT', B, 'ECO:0000314'), row('g2', '', B, 'ECO:0000501'))}`,
    );
    expect([dialect, pairsOf(value), value.evidence.labels]).toEqual([
      'GPAD 2.0',
      [`g1 ${A}`, `g2 ${B}`],
      ['IDA', 'IEA'],
    ]);
    const gpi = await read(
      `!gpi-version: 2.0\n${tabbed('DB:g1|One|a protein|old|SO:0001217|NCBITaxon:9606|||||')}`,
    );
    expect(gpi.value.columns.map(({ values }) => values[0])).toEqual([
      'g1',
      'One',
      'a protein',
      'old',
      'DB:g1',
    ]);
  });

  test('as any table has no terms from with/from', async () =>
    expect(
      pairsOf(
        (await read(tabbed('gene|GO ID|With/From|Annotation extension', `g1|${A}|${B}|part_of(${B})`))).value,
      ),
    ).toEqual([`g1 ${A}`]));

  test('as GFF3 gives a transcript’s terms to its gene', async () => {
    const feature = (type, attributes) => `chr1|x|${type}|1|9|.|+|.|${attributes}`;
    const { value } = await read(
      `##gff-version 3\n${tabbed(
        feature('CDS', `Parent=t1;Ontology_term=${B}`),
        feature('gene', 'ID=gene:g1;Name=a%3Db;Ontology_term=SO:0000010'),
        feature('mRNA', `ID=t1;Parent=gene:g1;Ontology_term=${A},${B}`),
      )}##FASTA\n>chr1\nACGT\n`,
    );
    expect([pairsOf(value), value.aliases.columns.map(({ values }) => values[0])]).toEqual([
      [`g1 ${A}`, `g1 ${B}`],
      ['g1', 'a=b', 't1'],
    ]);
  });

  test('of KofamScan, aligned by spaces, has its starred hits', async () => {
    const { value } = await read(
      '# gene name  KO     thrshld  score   E-value KO definition\n#----- -----\n* g1  K00001  361.33  744.3  4.7e-106 an enzyme [EC:1.1.1.1]\n  g1  K00002       -   44.6     1e-15 another\n',
    );
    expect([pairsOf(value), value.termNames]).toEqual([['g1 K00001'], ['an enzyme [EC:1.1.1.1]']]);
  });

  test('of PANNZER2’s summary has its GO predictions', async () =>
    expect(
      pairsOf(
        (
          await read(
            tabbed(
              'qpid|type|score|PPV|id|desc',
              'g1|DE|1.2|0.5|0.71|a kinase',
              'g1|BP_ARGOT|9|0.7|0000001|a process',
              'g1|KEGG_ARGOT|9|0.7|R00001|x',
            ),
          )
        ).value,
      ),
    ).toEqual([`g1 ${A}`]));

  test('of Reactome is cut to the chosen organism', async () => {
    const text = tabbed(
      '11|R-HSA-1|https://x|One|TAS|Homo sapiens',
      '12|R-HIV-2|https://x|Two|IEA|Human immunodeficiency virus 1',
    );
    const { value } = await read(text, { taxon: 'Homo sapiens' });
    expect([pairsOf(value), value.termNames]).toEqual([['11 R-HSA-1'], ['One']]);
  });

  test('of Mercator nests its bins', async () => {
    const reading = await read(
      tabbed(
        'BINCODE|NAME|IDENTIFIER|DESCRIPTION|TYPE',
        "'1'|'Light'|''|''|",
        "'1.1'|'Light.PSII'|'g1'|''|T",
        "'1.10'|'Light.PSI'|'g2'|''|T",
        "'10'|'Wall'|'g3'|''|T",
        "'35.2'|'not assigned.not annotated'|'g4'|''|T",
      ),
    );
    const annotated = asGeneSets(reading.value);
    const sets = await propagatedSets(annotated, silentTask);
    expect([
      annotated.hasGraph,
      Object.fromEntries(sets.map(({ name, genes }) => [name, String(genes)])),
    ]).toEqual([true, { 0: 'g1,g2,g3', 1: 'g1,g2', 1.1: 'g1', '1.10': 'g2', 10: 'g3' }]);
    expect(messagesOf(reading)).toContain('1 gene that Mercator put in no bin');
  });
});

test.each([
  ['PIP2;1\nACT2\n', ['PIP2;1', 'ACT2']],
  ['PIP2;1, CYCB1;1; ACT2', ['PIP2;1', 'CYCB1;1', 'ACT2']],
  ['7157\t1\n', ['7157']],
])('the list %j has its genes', async (text, genes) =>
  expect((await read(text, { kind: 'gene-list' })).value[0].genes).toEqual(genes),
);

test('GSEApy’s “Tag %” gives a term’s count and size', async () => {
  const { value } = await read(
    'Name,Term,ES,NES,NOM p-val,FDR q-val,Tag %,Lead_genes\nprerank,S,0.5,2,0.01,0.02,2/50,g1;g2\n',
  );
  expect([value.names, value.count[0], value.size[0], value.genes]).toEqual([['S'], 2, 50, [['g1', 'g2']]]);
});
