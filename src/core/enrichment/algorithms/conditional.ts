import { rowOf, rowSize } from '../../ontology/rows';
import { fisherP, oddsRatio } from '../../stats/discrete';
import { numberColumn } from '../../table';
import type { Method } from '../method';
import { described } from '../pairing';
import { GO_STATS } from '../papers';
import { fisher } from '../statistics/counts';
import { GeneUnion, workingGraph } from '../statistics/term-test';
import type { MethodResult, Trial } from '../trial';

/** GOstats (Falcon and Gentleman 2007): a term loses the genes of its significant direct children. */
function results(trial: Trial): MethodResult {
  const { sets, tally } = trial;
  const { cutoff, direction, oddsCutoff = direction === 'over' ? 1 : 0 } = trial.settings;
  const graph = workingGraph(trial);
  const union = new GeneUnion(sets, tally.flags);
  const [p, hits, size, expected, odds] = Array.from({ length: 5 }, () =>
    new Float64Array(graph.size).fill(1),
  );
  const withoutChildren = (term: number): GeneUnion =>
    union.of(graph.childrenOf(term).filter((child) => p[child] < cutoff && odds[child] >= oddsCutoff));

  for (const term of graph.bottomUp) {
    const gone = withoutChildren(term);
    const listSize = tally.listSize - gone.hits;
    const universeSize = tally.universeSize - gone.size;
    hits[term] = tally.hits[term] - gone.hits;
    size[term] = rowSize(sets.genesOf, term) - gone.size;
    expected[term] = (size[term] * listSize) / universeSize;
    odds[term] = oddsRatio(hits[term], size[term], listSize, universeSize);
    p[term] = fisherP(hits[term], size[term], listSize, universeSize, direction);
  }
  const hint = 'Without the genes of the term’s significant children';
  return {
    p,
    details: [
      numberColumn('conditional.annotated', 'integer', size, hint),
      numberColumn('conditional.significant', 'integer', hits, hint),
      numberColumn('conditional.expected', 'number', expected, hint),
      numberColumn('conditional.odds_ratio', 'number', odds, hint),
    ],
    genes: {
      name: 'conditional.genes',
      hint,
      of(term) {
        const gone = withoutChildren(term);
        const kept = rowOf(sets.genesOf, term).filter((gene) => tally.flags[gene] && !gone.has(gene));
        return Array.from(kept, (gene) => sets.genes[gene]);
      },
    },
  };
}

export const conditional: Method = {
  ...described(
    {
      id: 'conditional',
      summary: 'Drops the genes of significant children, as GOstats does',
      usesGraph: true,
      reads: ['cutoff', 'oddsCutoff'],
      words: ({ cutoff, oddsCutoff }) =>
        `conditional (cutoff ${cutoff}${oddsCutoff === undefined ? '' : `, odds ratio ${oddsCutoff}`})`,
      papers: [GO_STATS],
    },
    fisher,
  ),
  directions: ['over', 'under'],
  run: results,
};
