import { describe, expect, it } from 'vitest';
import { comparabilityWarnings } from '../../../src/core/compare/comparability';
import { columnsOf, importedSource, ownSource } from '../../../src/core/compare/columns';
import {
  className,
  comparedTerm,
  nearestCutoffs,
  significantTerms,
  topTerms,
} from '../../../src/core/compare/comparison';
import { intersections, membershipTable } from '../../../src/core/compare/genes';
import { foldRedundant } from '../../../src/core/compare/overlap';
import { longTable, stabilityTable, summaryTable } from '../../../src/core/compare/tables';
import {
  hierarchyNetwork,
  membershipNetwork,
  overlapNetwork,
  withGenes,
} from '../../../src/core/compare/term-network';
import { enrich } from '../../../src/core/enrichment/enrich';
import { DEFAULT_SIGNIFICANCE } from '../../../src/core/enrichment/significance';
import { asGeneSets, resolveAnnotation } from '../../../src/core/ontology/resolve';
import { numberColumn } from '../../../src/core/table';
import { silentTask } from '../../../src/core/task';
import { annotationOf, objectsOf, ontologyOf } from '../../support/leukemia';

const genes = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => `g${from + i}`);
const pairs = (sets) =>
  annotationOf(Object.entries(sets).flatMap(([set, members]) => members.map((gene) => [gene, set])));
const annotation = pairs({
  V: genes(2, 6),
  X: genes(1, 5),
  Y: genes(3, 8),
  Z: genes(11, 16),
  W: genes(17, 20),
});
const sets = asGeneSets(annotation);
const A = { name: 'A', genes: genes(1, 5), universe: genes(1, 20) };
const B = { name: 'B', genes: [...genes(3, 8), 'g11'], universe: genes(1, 20) };
const filter = { ...DEFAULT_SIGNIFICANCE, by: 'p', maxP: 0.05, aspects: [] };

async function sourcesOf(lists, annotated = sets, settings = {}) {
  const queries = lists.map((list) => ({ list }));
  const enrichment = await enrich(
    annotated,
    queries,
    { minSize: 1, keepUnannotated: true, ...settings },
    silentTask,
  );
  return enrichment.lists.map((list) => ownSource(enrichment, list, 0, 'test'));
}

const columns = columnsOf(await sourcesOf([A, B]));
const terms = significantTerms(columns, filter);
const sized = await withGenes(terms, silentTask);
const edgesOf = ({ nodes, edges }) =>
  Object.fromEntries(
    edges.map(({ from, to, weight }) => [[nodes[from].name, nodes[to].name].sort().join(''), weight]),
  );

describe('the worked example of categoryCompare', () => {
  it('has its p-values and classes', () => {
    const all = [...'VXYZW'].map((id) => comparedTerm(columns, id, filter));
    const rows = objectsOf(summaryTable(columns, all));
    expect(
      rows.map((row) => [+row['A.p'].toPrecision(6), +row['B.p'].toPrecision(6), row.significant_in]),
    ).toEqual([
      [0.00490196, 0.0307018, 'A,B'],
      [6.44995e-5, 0.206785, 'A'],
      [0.131321, 0.000180599, 'B'],
      [1, 0.955728, ''],
      [1, 1, ''],
    ]);
  });

  it('joins V, X and Y with its three weights', () => {
    expect(Object.keys(edgesOf(overlapNetwork(sized, 'overlap', 0))).sort()).toEqual(['VX', 'VY', 'XY']);
    const weights = ['overlap', 'jaccard', 'combined'].map(
      (measure) => edgesOf(overlapNetwork(sized, measure, 0)).XY,
    );
    expect(weights).toEqual([3 / 5, 3 / 8, 0.4875]);
  });

  it('breaks only the edges below the cutoff', () => {
    expect(edgesOf(overlapNetwork(sized, 'overlap', 0.6))).toHaveProperty('XY');
    expect(edgesOf(overlapNetwork(sized, 'jaccard', 0.6))).not.toHaveProperty('XY');
  });

  it('splits the genes of X by class', () => {
    const rows = objectsOf(membershipTable(columns, genes(1, 5), 'best'));
    expect(rows.map((row) => `${row.gene} ${row.in_lists}`)).toEqual([
      'g3 A,B',
      'g4 A,B',
      'g5 A,B',
      'g1 A',
      'g2 A',
    ]);
  });

  it('joins each list to its significant terms', () => {
    expect(Object.keys(edgesOf(membershipNetwork(sized, columns))).sort()).toEqual(['AV', 'AX', 'BV', 'BY']);
  });
});

it('gives an ancestor the lists whose graphs hold it', async () => {
  const ontology = ontologyOf({ R: '', M: 'R', V: 'R', X: 'M', Y: 'R', Z: 'M', W: 'R' });
  const own = columnsOf(await sourcesOf([A, B], resolveAnnotation(annotation, ontology)));
  const strict = significantTerms(own, { ...filter, maxP: 0.001 });
  const { nodes, edges } = hierarchyNetwork(await withGenes(strict, silentTask), ontology, 'part_of');
  expect(nodes.map(({ id, role, lists }) => `${id} ${role} ${className(own, lists)}`).sort()).toEqual([
    'M ancestor A',
    'R ancestor A,B',
    'X significant A',
    'Y significant B',
  ]);
  expect(edges).toHaveLength(3);
});

it('keeps the best terms of each list, and shows them for all', () => {
  const top = topTerms(terms, 2, 1);
  expect(top.map(({ id, cells }) => [id, cells.filter(Boolean).length])).toEqual([
    ['X', 2],
    ['Y', 2],
  ]);
});

it('folds a term under the better one that shares most of its genes', () => {
  const shape = (likeness) =>
    foldRedundant(terms, likeness).map(({ id, folded }) => id + folded.map((term) => term.id).join(''));
  expect([shape(1), shape(0.6), shape(0.3)]).toEqual([['X', 'Y', 'V'], ['XV', 'Y'], ['XYV']]);
});

it('tells a term that was not tested from one that is not significant, and warns of the universes', async () => {
  const mixed = columnsOf(await sourcesOf([A, { name: 'C', genes: genes(11, 16), universe: genes(6, 20) }]));
  const rows = objectsOf(longTable(mixed, significantTerms(mixed, filter)));
  const verdict = (term, list) => rows.find((row) => row.term === term && row.list === list).verdict;
  expect([verdict('X', 'C'), verdict('Z', 'A'), verdict('Z', 'C')]).toEqual([
    'not tested',
    'not significant',
    'significant',
  ]);
  expect(comparabilityWarnings(mixed)[0].message).toMatch(/different universes/);
  expect(comparabilityWarnings(columns)).toEqual([]);
});

it('offers the nearest cutoff at which a term passes', () => {
  const strict = { ...filter, maxP: 1e-9 };
  expect(significantTerms(columns, strict)).toEqual([]);
  const offer = nearestCutoffs(columns, strict);
  expect(offer.maxP).toBe(6.5e-5);
  expect(significantTerms(columns, { ...strict, ...offer }).map(({ id }) => id)).toEqual(['X']);
});

it('puts one list’s results on unrelated sets in one column, and keeps repeats apart', async () => {
  const other = await sourcesOf([A], asGeneSets(pairs({ K: genes(1, 4) })));
  const own = await sourcesOf([A]);
  expect(columnsOf([...own, ...other]).map(({ sources }) => sources.length)).toEqual([2]);
  expect(columnsOf([...own, ...own]).map(({ name }) => name)).toEqual(['A (test)', 'A (test) 2']);
});

it('judges another tool’s results by the value that they have', () => {
  const [p, fdr, count, size] = [
    [NaN, NaN],
    [0.001, 0.2],
    [NaN, NaN],
    [NaN, NaN],
  ].map((values) => Float64Array.from(values));
  const tool = importedSource(
    { terms: ['X', 'Q'], names: ['', ''], aspects: ['', ''], p, fdr, count, size },
    'tool',
  );
  const mixed = columnsOf([...columns[0].sources, tool]);
  expect(significantTerms(mixed, filter).map(({ id, significantIn }) => `${id}${significantIn}`)).toEqual([
    'X0,1',
    'V0',
  ]);
  expect(
    comparabilityWarnings(mixed)
      .map(({ message }) => message)
      .join(),
  ).toMatch(/only adjusted p-values.*another tool/);
  expect(significantTerms(mixed, { ...filter, aspects: ['sets'] })[0].significantIn).toEqual([0, 1]);
  expect(significantTerms(mixed, { ...filter, aspects: ['BP'] })).toEqual([]);
});

it('says which terms hold at every threshold of a series', async () => {
  const series = columnsOf(
    await sourcesOf(
      [A, B].map((list, i) => ({ ...list, series: { name: 's', threshold: [0.01, 0.05][i] } })),
    ),
  );
  const rows = objectsOf(stabilityTable(series, significantTerms(series, filter)));
  expect(rows.map((row) => [row.term, row.verdict, row.not_at])).toEqual([
    ['V', 'holds at all', ''],
    ['X', 'comes and goes', '0.05'],
    ['Y', 'comes and goes', '0.01'],
  ]);
});

it('splits genes into the exact intersections of their lists', () => {
  expect(intersections([A.genes, B.genes])).toEqual([
    { lists: [1], genes: ['g6', 'g7', 'g8', 'g11'] },
    { lists: [0, 1], genes: ['g3', 'g4', 'g5'] },
    { lists: [0], genes: ['g1', 'g2'] },
  ]);
});

it('merges several probes of a gene by the chosen summary', () => {
  const table = {
    genes: ['g1', 'g1', 'g1', 'g2'],
    columns: [numberColumn('p', 'p', [0.5, 0.01, NaN, 0.2]), numberColumn('fc', 'number', [1, 2, 6, NaN])],
    roles: { p: 'p', logFoldChange: 'fc' },
  };
  const own = [{ ...columns[0], list: { ...A, source: { name: 'deg', table } } }];
  const folds = (summary) =>
    objectsOf(membershipTable(own, ['g1', 'g2', 'g3'], summary)).map((row) => row['deg.fc']);
  expect(['best', 'mean', 'median', 'min', 'max'].map((summary) => folds(summary)[0])).toEqual([
    2, 3, 2, 1, 6,
  ]);
  expect(folds('mean').slice(1)).toEqual([NaN, NaN]);
});
