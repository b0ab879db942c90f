import type { TermTest, WorkingGraph } from '../statistics/term-test';
import { classic } from './classic';

const HOPELESS = 0.9;

/** topGO's local elimination: a term loses the genes of better terms up to two edges below it. */
export function lea(graph: WorkingGraph, test: TermTest): Float64Array {
  const plain = classic(graph, test);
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
