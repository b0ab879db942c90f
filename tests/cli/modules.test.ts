import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { genetrawl, scratch } from '../support/cli';
import { dataPath, readText, readTsv } from '../support/files';
import { edgesOfGraph, edgesOfRows, expectEdges } from '../support/graphs';
import { leukemiaRows, matrixText, moduleReference, plantedRows } from '../support/modules';

const LEUKEMIA = [
  '-I',
  dataPath('leukemia.expression.tsv.gz'),
  '--samples',
  dataPath('leukemia.samples.tsv'),
];
const UNSIGNED = ['--top', 1000, '--network', 'unsigned', '--deep-split', 3, '--respect-tree'];
const labels = (rows, column = 'module') => rows.map((row) => `${row.gene} ${row[column]}`);
const greatestGap = (rows, wanted, columns) =>
  Math.max(
    ...wanted.flatMap((row, i) =>
      columns.map((name) => (row[name] === rows[i][name] ? 0 : Math.abs(row[name] - rows[i][name]))),
    ),
  );

test.each([
  ['signed', ['--power', 12]],
  ['unsigned', [...UNSIGNED, '--power', 5]],
])('modules gives R’s %s modules, kME, eigengenes and traits', { timeout: 60_000 }, (name, flags) => {
  const path = scratch();
  const { status, stderr } = genetrawl('modules', ...LEUKEMIA, ...flags, '-O', path('out'));
  expect(status, stderr).toBe(0);
  const [genes, eigengenes, traits] = ['modules', 'eigengenes', 'traits'].map((file) =>
    readTsv(path(`out.${file}.tsv`)),
  );
  expect(labels(genes)).toEqual(labels(moduleReference(`${name}.genes`)));
  expect(genes.find(({ module }) => module === '2').colour).toBe('blue');
  expect(greatestGap(genes, moduleReference(`${name}.genes`), ['kME'])).toBeLessThan(1e-5);
  const profiles = moduleReference(`${name}.eigengenes`);
  expect(greatestGap(eigengenes, profiles, Object.keys(profiles[0]))).toBeLessThan(1e-5);
  const links = moduleReference(`${name}.traits`);
  expect(traits).toHaveLength(links.length);
  for (const { module, trait, r, p } of links) {
    const own = traits.find((row) => row.module === module && row.trait === trait);
    expect(Math.abs(own.r - r)).toBeLessThan(1e-5);
    expect(Math.abs(own.p / p - 1)).toBeLessThan(0.01);
  }
});

test('without --power it takes R’s estimate', () => {
  const path = scratch();
  expect(genetrawl('modules', ...LEUKEMIA, ...UNSIGNED, '-O', path('out')).stderr).toContain(
    'at the power 9',
  );
  expect(labels(readTsv(path('out.modules.tsv')))).toEqual(
    labels(moduleReference('unsigned.genes'), 'module_at_estimate'),
  );
});

test('it says that samples are few, that no power fits, and what became of gaps and constant rows', () => {
  const path = scratch();
  const { rows } = plantedRows(120, 12, 3);
  rows[0][3] = NaN;
  rows.push(
    new Array(12).fill(0.1),
    rows[1].map((value, j) => (j < 7 ? NaN : value)),
  );
  const { status, stderr } = genetrawl('modules', '-I', path('m.tsv', matrixText(rows)), '-O', path('out'));
  expect(status, stderr).toBe(0);
  for (const words of [
    'With 12 samples',
    'so 18 is used',
    'Filled in 1 missing value in 1 row',
    '1 row with the same value',
    '1 row with no value in over half',
    '2 modules with 85 of 120 rows',
  ])
    expect(stderr).toContain(words);
  // The sizes that R gives at that power.
  const found = readTsv(path('out.modules.tsv'));
  expect(['0', '1', '2'].map((label) => found.filter(({ module }) => module === label).length)).toEqual([
    35, 45, 40,
  ]);
  expect(existsSync(path('out.traits.tsv'))).toBe(false);
});

test('too many genes are refused with a way forward, and nothing is written', () => {
  const path = scratch();
  const matrix = path('m.tsv', matrixText(plantedRows(25_001, 4, 2).rows));
  const { status, stderr } = genetrawl('modules', '-I', matrix, '--top', 30_000, '-O', path('out'));
  expect(status).toBe(1);
  expect(stderr).toContain('at most 25,000 genes, and these are 25,001. Take the 20,000 most variable');
  expect(existsSync(path('out.modules.tsv'))).toBe(false);
});

test('relate and fish join the pairs of --mutual-rank, ranked among all rows', () => {
  const path = scratch();
  const names = moduleReference('unsigned.genes').map(({ gene }) => gene);
  const flags = [
    '-I',
    path('m.tsv', matrixText(leukemiaRows(names), names)),
    '--mutual-rank',
    10,
    '-O',
    path('out'),
  ];
  const edgesOf = (...command) => {
    const { status, stderr } = genetrawl(...command, ...flags);
    expect(status, stderr).toBe(0);
    return edgesOfGraph(readText(path('out.graph')));
  };
  const wanted = moduleReference('mutual-rank');
  const some = names.slice(0, 200);
  const list = path('some.txt', some.join('\n'));
  expectEdges(edgesOf('relate'), edgesOfRows(wanted));
  expectEdges(
    edgesOf('relate', '-P', list),
    edgesOfRows(wanted.filter(({ a, b }) => some.includes(a) && some.includes(b))),
  );
  expectEdges(
    edgesOf('fish', '-B', list, '-STEP', 1),
    edgesOfRows(wanted.filter(({ a, b }) => some.includes(a) || some.includes(b))),
  );
  expect(genetrawl('relate', '-CF', 0.5, ...flags).stderr).toContain('cannot be used with');
});
