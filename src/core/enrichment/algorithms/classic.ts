import type { TermTest, WorkingGraph } from '../statistics/term-test';

/** Every term on its own. */
export function classic(graph: WorkingGraph, test: TermTest): Float64Array {
  const p = new Float64Array(graph.size).fill(1);
  for (const term of graph.bottomUp) p[term] = test(term);
  return p;
}
