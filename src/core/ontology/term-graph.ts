import { hierarchyOf, reachable, relationBetween, type Relations } from './hierarchy';
import type { Ontology } from './ontology';
import { rowOf } from './rows';

export interface TermEdge {
  child: number;
  parent: number;
  relation: string;
}

export interface TermGraph {
  terms: number[];
  edges: TermEdge[];
}

/** Which terms join the chosen ones in a graph. */
export type Surroundings = 'ancestors' | 'none' | 'parents' | 'children' | 'neighbours';

export interface GraphChoice {
  terms: number[];
  surroundings: Surroundings;
  /** Terms whose children, or parents, are added. */
  withChildren?: number[];
  withParents?: number[];
  /** Terms whose descendants are hidden. */
  collapsed?: number[];
}

/** The terms, parents first, with every edge among them. */
export function graphAmong(ontology: Ontology, relations: Relations, members: Iterable<number>): TermGraph {
  const { parents } = hierarchyOf(ontology, relations);
  const inside = new Set(members);
  const terms = [...inside].sort((a, b) => a - b);
  const edges = terms.flatMap((child) =>
    [...rowOf(parents, child)]
      .filter((parent) => inside.has(parent))
      .map((parent) => ({ child, parent, relation: relationBetween(ontology, child, parent) })),
  );
  return { terms, edges };
}

/** GOstats' GOGraph, termGraphs and inducedTermGraph, by the choice of surroundings. */
export function termGraph(ontology: Ontology, relations: Relations, choice: GraphChoice): TermGraph {
  const { parents, children } = hierarchyOf(ontology, relations);
  const { terms, surroundings, withChildren = [], withParents = [], collapsed = [] } = choice;
  const members = surroundings === 'ancestors' ? reachable(parents, terms) : new Set(terms);
  const around = (side: Surroundings): number[] =>
    surroundings === side || surroundings === 'neighbours' ? terms : [];
  for (const term of [...around('parents'), ...withParents])
    for (const parent of rowOf(parents, term)) members.add(parent);
  for (const term of [...around('children'), ...withChildren])
    for (const child of rowOf(children, term)) members.add(child);
  const hidden = collapsed.flatMap((term) => [...rowOf(children, term)]);
  for (const term of reachable(children, hidden)) members.delete(term);
  return graphAmong(ontology, relations, members);
}

/** The connected parts, largest first. */
export function connectedGroups({ terms, edges }: TermGraph): TermGraph[] {
  const neighbours = new Map(terms.map((term) => [term, [] as number[]]));
  for (const { child, parent } of edges) {
    neighbours.get(child)?.push(parent);
    neighbours.get(parent)?.push(child);
  }
  const groups: TermGraph[] = [];
  const groupOf = new Map<number, TermGraph>();
  for (const first of terms) {
    if (groupOf.has(first)) continue;
    const members = new Set([first]);
    for (const term of members) for (const next of neighbours.get(term) ?? []) members.add(next);
    const group: TermGraph = { terms: [...members].sort((a, b) => a - b), edges: [] };
    for (const term of members) groupOf.set(term, group);
    groups.push(group);
  }
  for (const edge of edges) groupOf.get(edge.child)?.edges.push(edge);
  return groups.sort((a, b) => b.terms.length - a.terms.length);
}
