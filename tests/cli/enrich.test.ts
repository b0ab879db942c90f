import { existsSync } from 'node:fs';
import { expect, it } from 'vitest';
import { genetrawl, scratch } from '../support/cli';
import { dataPath, parseTsv, readTsv, referencePath } from '../support/files';
import { expectColumn } from '../support/leukemia';

const numbers = (text) =>
  parseTsv(text).map((row) =>
    Object.fromEntries(
      Object.entries(row).map(([key, value]) => [key, Number.isNaN(+value) ? value : +value]),
    ),
  );
const GMT = 'X\tfirst\tg1\tg2\tg3\tg4\tg5\nY\tsecond\tg4\tg5\tg6\tg7\tg8\tg9\n';

it('writes topGO’s numbers from a list, a table as the universe, and scores', () => {
  const path = scratch();
  const table = dataPath('leukemia.deg.T_vs_B.tsv.gz');
  const genes = readTsv(table).filter((row) => row['adj.P.Val'] <= 0.01 && row.logFC > 0);
  const methods = ['classic.fisher', 'weight.fisher', 'elim.ks', 'lea.t'];
  const { stdout, stderr } = genetrawl(
    ...[
      'enrich',
      '--genes',
      path('up.txt', genes.map(({ gene }) => gene).join('\n')),
      '--universe',
      table,
      '--scores',
      table,
    ],
    ...[
      '--annotation',
      dataPath('human.go.tsv.gz'),
      '--aspect',
      'MF',
      '--relations',
      'all',
      '--method',
      methods,
    ],
  );
  const header = [
    'list',
    'term',
    'name',
    'aspect',
    'depth',
    'annotated',
    'significant',
    'expected',
    ...methods,
    'fdr',
  ];
  expect(stdout.split('\t').slice(0, header.length)).toEqual(header);
  const [rows, reference] = [numbers(stdout), readTsv(referencePath('topgo/T_vs_B.MF.tsv.gz'))];
  expect(rows).toHaveLength(reference.length);
  for (const method of methods)
    expectColumn(rows, method, reference, method, 1e-6, method.endsWith('ks') ? 1e-10 : 0);
  expect(stderr).toMatch(/Without annotation: 48 of 929 genes/);
});

it('tests several lists on gene sets under one header, with a bare number as the universe', () => {
  const path = scratch();
  const lists = path('two.grouplist', 'a\tg1\na\tg2\na\tother\nb\tg8\nb\tg9\n');
  const rows = numbers(
    genetrawl('enrich', '--genes', lists, '--gmt', path('sets.gmt', GMT), '--universe-size', 100).stdout,
  );
  expect(rows.map((row) => [row.list, row.term, row.significant, row.expected.toFixed(2)])).toEqual([
    ['a', 'X', 2, '0.15'],
    ['a', 'Y', 0, '0.18'],
    ['b', 'Y', 2, '0.12'],
    ['b', 'X', 0, '0.10'],
  ]);
  expect(rows[2]['classic.fisher']).toBeCloseTo((6 * 5) / (100 * 99), 14);
});

it('writes the batch report of a slim, with the terms that are always wanted', () => {
  const path = scratch();
  const { stdout, stderr } = genetrawl(
    ...[
      'enrich',
      '--genes',
      path('list.txt', 'g01\ng02\ng06\n'),
      '--annotation',
      referencePath('topgo/tiny.go.tsv'),
      '--min-size',
      1,
      '--aspect',
      'CC',
    ],
    ...[
      '--report',
      '--least-list-size',
      2,
      '--slim',
      path('slim.txt', 'GO:0005886\nGO:9999999\n'),
      '--always',
      'GO:0005576',
    ],
  );
  expect(parseTsv(stdout).map((row) => [row.name, row.genes])).toEqual([
    ['plasma membrane', 'g01,g02'],
    ['extracellular region', ''],
    ['no annotation', 'g06'],
  ]);
  expect(stderr).toMatch(/lacks 1 term.*GO:9999999/);
});

it.each([
  [['--method', 'magic'], /no method "magic"/],
  [['--method', 'elim.fisher'], /needs an ontology/],
  [['--method', 'gsea'], /Give --scores/],
  [['--universe-size', 3], /too small/],
])('refuses %j with one message and no file', (flags, message) => {
  const path = scratch();
  const { status, stderr } = genetrawl(
    'enrich',
    '--genes',
    path('a.txt', 'g1\ng2\n'),
    '--gmt',
    path('s.gmt', GMT),
    '-O',
    path('out'),
    ...flags,
  );
  expect([status, stderr.trim().split('\n').length, existsSync(path('out'))]).toEqual([1, 1, false]);
  expect(stderr).toMatch(message);
});
