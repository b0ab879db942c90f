import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readFile } from '../../../src/core/formats/read';
import { silentTask } from '../../../src/core/task';
import { dataPath, readTsv, referencePath, ROOT, sourceOf } from '../../support/files';

const CORPUS = resolve(ROOT, '../shared/corpus');
const read = (path) => readFile({ ...sourceOf(path), name: 'nameless' }, {}, silentTask);

describe('the corpus of other tools’ files', () => {
  if (!existsSync(CORPUS)) return test.skip('is not on this machine: it belongs to its authors', () => {});
  test.each(readTsv(resolve(CORPUS, 'manifest.tsv')))('$file gives its kind and counts', async (row) => {
    const { error, ...summary } = JSON.parse(row.expect);
    const reading = read(resolve(CORPUS, row.file));
    if (error) await expect(reading).rejects.toThrow(error);
    else
      expect(await reading.then(({ kind, sure, summary }) => ({ kind, sure, summary }))).toMatchObject({
        kind: row.kind,
        // Nothing in this one says whether its p-values are adjusted.
        sure: row.file !== 'deg/no_header.xlsx',
        summary,
      });
  });
});

test.each([
  [dataPath('go-basic.obo.gz'), 'ontology', {}],
  [dataPath('human.go.tsv.gz'), 'annotation', {}],
  [dataPath('human.ids.tsv.gz'), 'names', {}],
  [dataPath('human.cytobands.gmt'), 'gene-sets', { sets: 298 }],
  [dataPath('leukemia.expression.tsv.gz'), 'expression', { rows: 12625, samples: 128, missing: 0 }],
  [dataPath('leukemia.probes.tsv'), 'probes', {}],
  [dataPath('leukemia.samples.tsv'), 'samples', { samples: 128 }],
  [dataPath('leukemia.deg.T_vs_B.tsv.gz'), 'deg', { rows: 8772 }],
  [referencePath('coexpression/T_vs_B.list'), 'gene-list', { lists: 1 }],
  [referencePath('topgo/tiny.go.tsv'), 'annotation', {}],
  [referencePath('topgo/tiny.genes.tsv'), 'deg', {}],
])('the bundled file %# is recognised as it is', async (path, kind, summary) => {
  const reading = await read(path);
  expect({ kind: reading.kind, summary: reading.summary, doubts: reading.doubts }).toMatchObject({
    kind,
    summary,
    doubts: [],
  });
});
