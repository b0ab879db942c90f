import { hierarchyOf, reachable, type Relations } from './hierarchy';
import type { Ontology } from './ontology';
import { rowOf } from './rows';
import type { TermEdge, TermGraph } from './term-graph';

/** The relation of an edge that stands for a path through terms that are not drawn. */
export const INDIRECT = 'indirect';

/** The terms, their roots, and the ancestors at which their lines meet. */
export function outlineTerms(ontology: Ontology, relations: Relations, terms: readonly number[]): number[] {
  const { parents, children } = hierarchyOf(ontology, relations);
  const below = new Map<number, number>();
  for (const term of terms)
    for (const above of reachable(parents, [term])) below.set(above, (below.get(above) ?? 0) + 1);
  // Lines meet where a term has more of the chosen ones below it than any one child has. That holds for themselves too.
  return [...below]
    .filter(
      ([term, count]) =>
        rowOf(parents, term).length === 0 ||
        rowOf(children, term).every((child) => below.get(child) !== count),
    )
    .map(([term]) => term);
}

/** Joins each term to its nearest drawn ancestors, where the terms between them are left out. */
export function withIndirectEdges(ontology: Ontology, relations: Relations, graph: TermGraph): TermGraph {
  const { parents } = hierarchyOf(ontology, relations);
  const drawnAbove = new Map(
    graph.terms.map((term) => {
      const ancestors = reachable(parents, [...rowOf(parents, term)]);
      return [term, graph.terms.filter((other) => ancestors.has(other))];
    }),
  );
  const indirect = [...drawnAbove].flatMap(([child, above]): TermEdge[] => {
    const joined = new Set([
      ...rowOf(parents, child),
      ...above.flatMap((term) => drawnAbove.get(term) ?? []),
    ]);
    return above.filter((term) => !joined.has(term)).map((parent) => ({ child, parent, relation: INDIRECT }));
  });
  return { terms: graph.terms, edges: [...graph.edges, ...indirect] };
}
