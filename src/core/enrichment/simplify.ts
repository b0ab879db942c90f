import { hierarchyOf, reachable } from '../ontology/hierarchy';
import type { Enrichment } from './enrich';
import { hitGenes, ontologyTerm, termHits, type ResultRow } from './result-table';

export interface TermGroup {
  representative: ResultRow;
  members: ResultRow[];
  /** The list's distinct genes in the whole group. */
  genes: number;
}

/**
 * GOHyperGAll's Simplify (Horan et al. 2008): the best remaining term forms a group with all that share a
 * descendant with it. `rows` are the significant terms by rising p, and `valueOf` their adjusted p.
 */
export function simplify(
  { annotated, settings }: Enrichment,
  rows: readonly ResultRow[],
  valueOf: (row: ResultRow) => number,
  favourSpecific: boolean,
): TermGroup[] {
  const { parents, children } = hierarchyOf(annotated.ontology, settings.relations);
  const cost = (row: ResultRow): number => {
    if (!favourSpecific) return valueOf(row);
    const below = reachable(children, [ontologyTerm(row)]).size - 1;
    return (valueOf(row) * Math.max(1, below)) / termHits(row);
  };
  const groups: TermGroup[] = [];
  for (let left = rows; left.length > 0;) {
    const related = reachable(parents, reachable(children, [ontologyTerm(left[0])]));
    const members = left.filter((row) => related.has(ontologyTerm(row)));
    const costs = members.map(cost);
    const best = costs.reduce((least, value, i) => (value < costs[least] ? i : least), 0);
    groups.push({ representative: members[best], members, genes: new Set(members.flatMap(hitGenes)).size });
    left = left.filter((row) => !related.has(ontologyTerm(row)));
  }
  return groups;
}
