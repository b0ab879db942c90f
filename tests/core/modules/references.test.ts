// WGCNA 1.72-1 and dynamicTreeCut 1.63-1 on the 1,000 most variable leukemia rows. The command's test has the 5,000.
import { beforeAll, expect, test } from 'vitest';
import { mergeModules, unitRow } from '../../../src/core/modules/eigengene';
import { geneTree } from '../../../src/core/modules/gene-tree';
import { connectivitiesOf, overlapAt, topologicalOverlap } from '../../../src/core/modules/overlap';
import { estimatedPower, powerFit, POWERS } from '../../../src/core/modules/soft-threshold';
import { cutTree } from '../../../src/core/modules/tree-cut';
import { silentTask } from '../../../src/core/task';
import { localPool } from '../../support/correlation';
import { labelsOf, leukemiaRows, moduleReference } from '../../support/modules';

const genes = moduleReference('unsigned.genes');
const names = genes.map(({ gene }) => gene);
const rows = leukemiaRows(names).map((row) => unitRow(Float64Array.from(row)));
const RULES = { minSize: 30, deepSplit: 3, respectTree: true };
const column = (table, name) => table.map((row) => Number(row[name]));
const inOrderOfGenes = (labels) => labels.map((label) => (label === 0 ? 0 : labels.indexOf(label) + 1));
let overlap, tree;

beforeAll(async () => {
  overlap = await topologicalOverlap(rows, 'unsigned', 5, localPool(), silentTask);
  tree = await geneTree(overlap, silentTask);
});

test.each([
  ['unsigned', 'unsigned', 9, 'unsigned'],
  ['signed', 'signed', undefined, 'unsigned'],
  ['hybrid', 'signed hybrid', 16, 'unsigned'],
  ['signed', 'signed', 18, 'signed'],
])('the table of powers of a %s network is R’s', async (type, rType, estimate, study) => {
  const own = leukemiaRows(moduleReference(`${study}.genes`).map(({ gene }) => gene));
  const unit = own.map((row) => unitRow(Float64Array.from(row)));
  const connectivities = await connectivitiesOf(unit, type, POWERS, localPool(), silentTask);
  const fits = connectivities.map((k, i) => powerFit(POWERS[i], k));
  const wanted = moduleReference(`${study}.soft`).filter((row) => row.type === rType);
  expect(column(wanted, 'power')).toEqual(POWERS);
  const errors = wanted.flatMap((row, i) => [
    fits[i].fit - row.signed_r2,
    fits[i].slope - row.slope,
    fits[i].meanK / row.mean_k - 1,
    fits[i].medianK / row.median_k - 1,
    fits[i].maxK / row.max_k - 1,
  ]);
  expect(Math.max(...errors.map(Math.abs))).toBeLessThan(1e-4);
  expect(estimatedPower(fits)).toBe(estimate);
});

test('the overlaps are R’s', () => {
  const errors = moduleReference('unsigned.tom').map(({ a, b, tom }) =>
    Math.abs(overlapAt(overlap, names.indexOf(a), names.indexOf(b)) / tom - 1),
  );
  expect(Math.max(...errors)).toBeLessThan(1e-4);
});

test('the tree has R’s joins at R’s heights', () => {
  const wanted = moduleReference('unsigned.tree');
  const node = (text) => (text < 0 ? -text - 1 : names.length + Number(text) - 1);
  expect(Math.max(...wanted.map(({ height }, i) => Math.abs(tree.merges[i].height - height)))).toBeLessThan(
    1e-5,
  );
  expect(tree.merges.map(({ left, right }) => [left, right])).toEqual(
    wanted.map(({ first, second }) => [node(first), node(second)].sort((a, b) => a - b)),
  );
});

test('every way to cut the tree gives each gene R’s module', async () => {
  const wanted = moduleReference('unsigned.cuts');
  for (const deepSplit of [0, 1, 2, 3, 4]) {
    for (const respectTree of [false, true]) {
      const { modules } = await cutTree(tree, overlap, { minSize: 30, deepSplit, respectTree }, silentTask);
      const name = `split${deepSplit}.${respectTree ? 'tree' : 'free'}`;
      expect(labelsOf(modules, 1000), name).toEqual(column(wanted, name));
    }
  }
});

test('the first stage and the merging at two heights give R’s modules', async () => {
  const { branches, modules } = await cutTree(tree, overlap, RULES, silentTask);
  expect(inOrderOfGenes(labelsOf(branches, 1000))).toEqual(inOrderOfGenes(column(genes, 'before_pam')));
  for (const [height, name] of [
    [0.25, 'module'],
    [0.4, 'merged_at_0.4'],
  ]) {
    const merged = await mergeModules(rows, modules, height, silentTask);
    expect(
      labelsOf(
        merged.map(({ members }) => members),
        1000,
      ),
    ).toEqual(column(genes, name));
  }
});

test('merging goes on for a second round, as in R', async () => {
  const large = moduleReference('signed.genes');
  const unit = leukemiaRows(large.map(({ gene }) => gene)).map((row) => unitRow(Float64Array.from(row)));
  const before = Array.from({ length: 22 }, (_, i) =>
    [...large.keys()].filter((row) => large[row].before_merge == i + 1),
  );
  const merged = await mergeModules(unit, before, 0.4, silentTask);
  expect(
    labelsOf(
      merged.map(({ members }) => members),
      5000,
    ),
  ).toEqual(column(large, 'merged_at_0.4'));
});
