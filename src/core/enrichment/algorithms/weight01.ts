import type { TermTest, WorkingGraph } from '../statistics/term-test';

/** topGO's default: a term is tested on the genes that none of its children has. */
export function weight01(graph: WorkingGraph, test: TermTest): Float64Array {
  const p = new Float64Array(graph.size).fill(1);
  for (const term of graph.bottomUp) p[term] = test(term, graph.childrenOf(term));
  return p;
}
