import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hierarchyOf } from '../../../src/core/ontology/hierarchy';
import { resolveAnnotation } from '../../../src/core/ontology/resolve';
import { rowOf } from '../../../src/core/ontology/rows';
import { searchTerms } from '../../../src/core/ontology/search';
import { directTermsOf, termGenes } from '../../../src/core/ontology/term-genes';
import { connectedGroups, termGraph } from '../../../src/core/ontology/term-graph';
import { MAX_DEPTH } from '../../../src/core/ontology/term-order';
import { allGenes, termSetsOf } from '../../../src/core/ontology/term-sets';
import { silentTask } from '../../../src/core/task';
import { annotationOf, ontologyFrom, ontologyOf } from '../../support/leukemia';

const diamond = ontologyOf(
  { D: 'B part_of:C', B: 'A', C: 'A', A: '', E: 'A regulates:D', old: '', older: '', gone: '' },
  {
    D: { altIds: ['D2'], synonyms: ['Deepest one'] },
    old: { obsolete: true, replacedBy: ['B'] },
    older: { obsolete: true, replacedBy: ['old'] },
    gone: { obsolete: true },
  },
);
const number = (id) => diamond.index.get(id);
const names = (terms) =>
  [...terms]
    .map((term) => diamond.ids[term])
    .sort()
    .join('');

describe('building an ontology', () => {
  it('names a cycle, not the terms that hang below it', () => {
    expect(() => ontologyOf({ leaf: 'A', A: 'B', B: 'part_of:C', C: 'A R', R: '' })).toThrow('A → B → C → A');
    expect(() => ontologyOf({ A: 'A' })).toThrow('A → A');
  });

  it('refuses more levels than the limit', () => {
    const chain = (depth) =>
      Object.fromEntries(Array.from({ length: depth + 1 }, (_, i) => [`t${i}`, i ? `t${i - 1}` : '']));
    expect(ontologyOf(chain(MAX_DEPTH)).ids).toHaveLength(MAX_DEPTH + 1);
    expect(() => ontologyOf(chain(MAX_DEPTH + 1))).toThrow(/deeper than the limit/);
  });

  it('reports missing parents and relations that carry no annotation', () => {
    const { warnings, parents } = ontologyOf({ A: 'nowhere', B: 'has_part:A' });
    expect(warnings.map(({ items }) => items)).toEqual([['nowhere'], ['has_part']]);
    expect(parents.items).toHaveLength(0);
  });

  it('keeps the aspects of GO apart, and joins other namespaces that is_a connects', () => {
    const term = (id, namespace, relation, parent) => ({
      id,
      name: id,
      namespace,
      edges: parent ? [{ relation, parent }] : [],
    });
    const go = ontologyFrom([
      term('f', 'molecular_function', 'part_of', 'p'),
      term('p', 'biological_process'),
    ]);
    expect([go.aspects, go.parents.items.length]).toEqual([['BP', 'MF'], 0]);
    expect(ontologyFrom([term('a', 'anatomy'), term('b', 'cell', 'is_a', 'a')]).aspects).toEqual(['anatomy']);
  });
});

it('follows only the chosen relations', () => {
  const depths = ['is_a', 'part_of', 'all'].map(
    (relations) => hierarchyOf(diamond, relations).depth[number('E')],
  );
  expect(depths).toEqual([1, 1, 3]);
});

describe('an annotation', () => {
  const rows = [
    ['g1', 'D2', 'IEA'],
    ['g2', 'older', 'IDA'],
    ['g3', 'gone'],
    ['__proto__', 'new'],
    ['g1', 'B', 'TAS'],
  ];
  const annotated = resolveAnnotation(annotationOf(rows), diamond);

  it('has old ids mapped, and the rest reported with their genes', () => {
    expect(annotated.warnings.map(({ items }) => items)).toEqual([
      ['D2 → D', 'older → B'],
      ['gone: g3'],
      ['new: __proto__'],
    ]);
  });

  it('tells through which terms and on what evidence a gene is in a term', () => {
    const found = termGenes(annotated, number('B'), 'part_of');
    expect(
      found.map(({ gene, direct, through, evidence }) => [gene, direct, names(through), [...evidence]]),
    ).toEqual([
      ['g1', true, 'BD', ['IEA', 'TAS']],
      ['g2', true, 'B', ['IDA']],
    ]);
    expect(termGenes(annotated, number('C'), 'is_a')).toEqual([]);
  });

  it('leaves out evidence codes on request', () => {
    expect(directTermsOf(annotated, ['g1', 'nobody'], 0, ['IEA']).map(names)).toEqual(['B', '']);
  });

  it('is refused where no term is in the ontology', () => {
    expect(() => resolveAnnotation(annotationOf([['g', 'PO:1']]), diamond)).toThrow(
      /No term of the annotation \(PO:1\)/,
    );
  });
});

it('propagates as a plain recursion does, on any DAG', async () => {
  const pairsOf = (a, b) => fc.array(fc.tuple(fc.nat(a), fc.nat(b)), { minLength: 1, maxLength: 25 });
  const propagates = async (edges, rows) => {
    const above = (term) =>
      edges.filter(([parent, child]) => child === term && parent < child).map(([parent]) => parent);
    const ontology = ontologyOf(
      Object.fromEntries(
        [...Array(12).keys()].reverse().map((t) => [
          `t${t}`,
          above(t)
            .map((p) => `t${p}`)
            .join(' '),
        ]),
      ),
    );
    const annotated = resolveAnnotation(
      annotationOf(rows.map(([gene, term]) => [`g${gene}`, `t${term}`])),
      ontology,
    );
    const sets = await termSetsOf(
      annotated,
      { aspect: 0, relations: 'all', genes: allGenes(annotated) },
      silentTask,
    );
    const climb = (term) => [term, ...above(term).flatMap(climb)];
    const wanted = new Set(rows.flatMap(([gene, term]) => climb(term).map((t) => `t${t} g${gene}`)));
    const actual = [...sets.terms].flatMap((term, i) =>
      Array.from(rowOf(sets.genesOf, i), (gene) => `${ontology.ids[term]} ${sets.genes[gene]}`),
    );
    expect(actual.sort()).toEqual([...wanted].sort());
  };
  await fc.assert(fc.asyncProperty(pairsOf(11, 11), pairsOf(8, 11), propagates), { seed: 2 });
});

it('draws chosen terms with their surroundings, expanded or collapsed', () => {
  const graph = (ids, surroundings, more) =>
    termGraph(diamond, 'part_of', { terms: [...ids].map(number), surroundings, ...more });
  expect(['ancestors', 'parents', 'none'].map((around) => names(graph('D', around).terms))).toEqual([
    'ABCD',
    'BCD',
    'D',
  ]);
  expect(graph('D', 'parents').edges.map(({ relation }) => relation)).toEqual(['is_a', 'part_of']);
  expect(names(graph('B', 'ancestors', { withChildren: [number('A')] }).terms)).toBe('ABCE');
  expect(names(graph('D', 'ancestors', { collapsed: [number('B')] }).terms)).toBe('ABC');
  expect(connectedGroups(graph('BDE', 'none')).map(({ terms }) => names(terms))).toEqual(['BD', 'E']);
});

it('finds terms by id, old id, name and synonym', () => {
  const found = (text) =>
    searchTerms(diamond, text).map(({ term, through }) => `${diamond.ids[term]}:${through}`);
  expect(['c', 'D2', 'Term B', 'one deep', ' '].map(found)).toEqual([
    ['C:'],
    ['D:D2'],
    ['B:'],
    ['D:Deepest one'],
    [],
  ]);
});
