import { expect, test } from 'vitest';
import { biasOf } from '../../../src/core/enrichment/bias';
import { selectionWeights } from '../../../src/core/enrichment/goseq';
import { fisherP } from '../../../src/core/stats/discrete';
import { walleniusP } from '../../../src/core/stats/wallenius';
import { numberColumn } from '../../../src/core/table';
import { seeded } from '../../support/correlation';
import { readTsv, referencePath } from '../../support/files';

const reference = (name) => readTsv(referencePath(`goseq/${name}.tsv.gz`));
const weightsOf = (values, selected) =>
  selectionWeights({
    genes: values.map(String),
    values: Float64Array.from(values),
    selected: Float64Array.from(selected),
  });

test.each([
  ['wallenius', 2e-3],
  ['T_vs_B.cytobands', 1e-6],
])('both tails of %s are R’s, given its odds', (name, tolerance) => {
  const errors = reference(name).flatMap(({ N = 8761, K = 2359, size, selected, odds, ...p }) =>
    ['over', 'under'].map((way) =>
      Math.abs(walleniusP(+selected, +size, +K, +N, +odds, way) / p[`p_${way}`] - 1),
    ),
  );
  expect(Math.max(...errors)).toBeLessThan(tolerance);
});

test('at even odds it is Fisher’s test, for every table of 12 genes', () => {
  for (let size = 1; size <= 12; size++)
    for (let list = 0; list <= 12; list++)
      for (let hits = Math.max(0, size + list - 12); hits <= Math.min(size, list); hits++)
        for (const way of ['over', 'under'])
          expect(walleniusP(hits, size, list, 12, 1, way)).toBeCloseTo(
            fisherP(hits, size, list, 12, way),
            12,
          );
});

test('the weights are goseq’s', () => {
  const rows = reference('T_vs_B.weights');
  const weights = weightsOf(
    rows.map(({ bias }) => +bias),
    rows.map(({ selected }) => +selected),
  );
  expect(Math.max(...rows.map(({ weight }, i) => Math.abs(weights[i] - weight)))).toBeLessThan(1e-3);
});

test.each([
  ['rises and falls again', (length) => (length > 1500 && length < 9000 ? 0.4 : length > 1500 ? 0.2 : 0), 1],
  ['falls', (length) => 300 / (300 + length), -1],
])('where the share %s with skewed lengths, the weights are monotone and positive', (_, chance, way) => {
  const { normal, uniform } = seeded(2);
  const lengths = Array.from({ length: 5000 }, () => Math.round(2000 * Math.exp(normal()))).sort(
    (a, b) => a - b,
  );
  const weights = weightsOf(
    [...lengths, NaN],
    [...lengths.map((length) => +(uniform() < chance(length))), 1],
  );
  expect(Math.min(...lengths.slice(1).map((_, i) => way * (weights[i + 1] - weights[i])))).toBeGreaterThan(
    -1e-4,
  );
  expect(way * (weights[4999] - weights[0])).toBeGreaterThan(0.2);
  expect(Math.min(...weights)).toBeGreaterThanOrEqual(0.001 - 1e-12);
  expect(weights[5000]).toBe(weights[2499]);
});

test('with nothing to fit, all weights are equal', () => {
  for (const weights of [
    weightsOf([1, 2, 3], [0, 0, 0]),
    weightsOf([1, 2, 3], [1, 1, 1]),
    weightsOf([5, 5, 5], [0, 1, 0]),
  ]) {
    expect(weights[0]).toBeGreaterThan(0);
    expect([...weights]).toEqual([weights[0], weights[0], weights[0]]);
  }
});

test('the bias is the lengths, or else the mean expression, and never a score', () => {
  const source = (...names) => ({
    name: 'table',
    table: {
      genes: ['a'],
      columns: names.map((name) => numberColumn(name, 'number', [name === 'logFC' ? -1 : 1])),
      roles: { logFoldChange: 'logFC' },
    },
  });
  expect(biasOf(source('baseMean', 'gene_length'), '').name).toBe('gene_length');
  expect(biasOf(source('logFC', 'logCPM'), '').name).toBe('logCPM');
  expect(biasOf(source('bp'), '').name).toBe('bp');
  expect(() => biasOf(source('logFC', 't'), '')).toThrow('no column that seems to hold gene lengths');
  expect(() => biasOf(source('logFC'), '')).toThrow('no column that seems to hold gene lengths');
});
