import { reachable, type Hierarchy } from './hierarchy';

/** GOstats' measures (Falcon and Gentleman 2007). Both count an artificial node above the roots. */
export type SimilarityMeasure = 'simUI' | 'simLP';

/** The edges from each term to the node above the roots, by the shortest way. */
function shortestDepths({ parents: { offsets, items }, depth }: Hierarchy): Uint32Array {
  const shortest = new Uint32Array(depth.length);
  for (let term = 0; term < depth.length; term++) {
    let least = offsets[term] === offsets[term + 1] ? 0 : Infinity;
    for (let i = offsets[term]; i < offsets[term + 1]; i++) least = Math.min(least, shortest[items[i]]);
    shortest[term] = least + 1;
  }
  return shortest;
}

function sharedTerms(a: Uint32Array, b: Uint32Array): number[] {
  const shared: number[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    if (a[i] < b[j]) i++;
    else if (a[i] > b[j++]) continue;
    else shared.push(a[i++]);
  }
  return shared;
}

/** Compares genes, by their places in `directTerms`. NaN where one has no term. */
export function geneSimilarity(
  hierarchy: Hierarchy,
  directTerms: readonly Set<number>[],
  measure: SimilarityMeasure,
): (a: number, b: number) => number {
  const graphs = directTerms.map((terms) => Uint32Array.from(reachable(hierarchy.parents, terms)).sort());
  const shortest = shortestDepths(hierarchy);
  const { offsets, items } = hierarchy.parents;
  const hasChild = new Uint32Array(shortest.length);
  let pair = 0;
  return (a, b) => {
    if (graphs[a].length === 0 || graphs[b].length === 0) return NaN;
    const shared = sharedTerms(graphs[a], graphs[b]);
    if (measure === 'simUI')
      return (shared.length + 1) / (graphs[a].length + graphs[b].length - shared.length + 1);
    pair++;
    let deepest = 0;
    for (const term of shared.reverse()) {
      if (hasChild[term] !== pair) deepest = Math.max(deepest, shortest[term]);
      for (let i = offsets[term]; i < offsets[term + 1]; i++) hasChild[items[i]] = pair;
    }
    return deepest;
  };
}
