import type { Algorithm } from '../pairing';
import { TOP_GO } from '../papers';
import type { EnrichmentSettings } from '../settings';
import type { TermTest, WorkingGraph } from '../statistics/term-test';

/** Alexa et al. 2006: a significant term's genes leave all its ancestors. */
function pValues(graph: WorkingGraph, test: TermTest, { cutoff }: EnrichmentSettings): Float64Array {
  const p = new Float64Array(graph.size).fill(1);
  // The significant terms that each term hands up. One of them covers the genes of all those below it.
  const handedUp = new Array<Iterable<number> | undefined>(graph.size);
  for (const term of graph.bottomUp) {
    let below: Set<number> | undefined;
    for (const child of graph.childrenOf(term))
      for (const significant of handedUp[child] ?? []) (below ??= new Set()).add(significant);
    p[term] = test(term, below);
    handedUp[term] = p[term] <= cutoff ? [term] : below;
  }
  return p;
}

export const elim: Algorithm = {
  id: 'elim',
  summary: 'Drops the genes of significant terms from the terms above them',
  usesGraph: true,
  reads: ['cutoff'],
  words: ({ cutoff }) => `elim (cutoff ${cutoff})`,
  papers: [TOP_GO],
  run: pValues,
};
