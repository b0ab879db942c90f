import { rowOf, rowSize } from '../../ontology/rows';
import { fisherP } from '../../stats/discrete';
import type { Method } from '../method';
import { described } from '../pairing';
import { fisher } from '../statistics/counts';
import { GeneUnion, workingGraph } from '../statistics/term-test';
import type { Trial } from '../trial';

/** Grossmann et al. 2007: a term is compared with its parents, not with the universe. */
function pValues(trial: Trial): Float64Array {
  const { sets, tally, settings } = trial;
  const graph = workingGraph(trial, tally.hits);
  const union = new GeneUnion(sets, tally.flags);

  const background = (parents: Uint32Array): { size: number; hits: number } => {
    if (parents.length === 0) return { size: tally.universeSize, hits: tally.listSize };
    if (parents.length === 1)
      return { size: rowSize(sets.genesOf, parents[0]), hits: tally.hits[parents[0]] };
    if (settings.parentJoin === 'union') return union.of(parents);
    let shared = rowOf(sets.genesOf, parents[0]);
    for (const parent of parents.subarray(1)) {
      union.of([parent]);
      shared = shared.filter((gene) => union.has(gene));
    }
    return { size: shared.length, hits: shared.reduce((sum, gene) => sum + tally.flags[gene], 0) };
  };

  const p = new Float64Array(graph.size).fill(1);
  for (const term of graph.bottomUp) {
    const { size, hits } = background(rowOf(sets.parents, term));
    p[term] = fisherP(tally.hits[term], rowSize(sets.genesOf, term), hits, size);
  }
  return p;
}

export const parentchild: Method = {
  ...described(
    {
      id: 'parentchild',
      summary: 'Compares a term with its parents',
      usesGraph: true,
      reads: ['parentJoin'],
      words: ({ parentJoin }) => `parentchild (${parentJoin})`,
      papers: [
        'Grossmann, Bauer, Robinson and Vingron. Improved detection of overrepresentation of Gene-Ontology annotations with parent-child analysis. Bioinformatics 23:3024 (2007).',
      ],
    },
    fisher,
  ),
  run: (trial) => ({ p: pValues(trial) }),
};
