import type { Algorithm } from '../pairing';
import { TOP_GO } from '../papers';
import type { EnrichmentSettings } from '../settings';
import type { TermTest, WorkingGraph } from '../statistics/term-test';
import { classic } from './classic';

const HOPELESS = 0.9;

/** topGO's local elimination: a term loses the genes of better terms up to two edges below it. */
function pValues(graph: WorkingGraph, test: TermTest, settings: EnrichmentSettings): Float64Array {
  const plain = classic.run(graph, test, settings);
  const p = plain.slice();
  for (const term of graph.bottomUp) {
    if (plain[term] > HOPELESS) continue;
    const better = new Set<number>();
    for (const child of graph.childrenOf(term)) {
      // A better child covers its own children's genes.
      if (plain[child] <= plain[term]) better.add(child);
      else for (const next of graph.childrenOf(child)) if (plain[next] <= plain[term]) better.add(next);
    }
    if (better.size > 0) p[term] = Math.max(plain[term], test(term, better));
  }
  return p;
}

export const lea: Algorithm = {
  id: 'lea',
  summary: 'Drops the genes of better terms up to two levels below',
  usesGraph: true,
  reads: [],
  words: () => 'lea',
  papers: [TOP_GO],
  run: pValues,
};
