import type { Algorithm } from '../pairing';
import type { TermTest, WorkingGraph } from '../statistics/term-test';

/** Every term on its own. */
function pValues(graph: WorkingGraph, test: TermTest): Float64Array {
  const p = new Float64Array(graph.size).fill(1);
  for (const term of graph.bottomUp) p[term] = test(term);
  return p;
}

export const classic: Algorithm = {
  id: 'classic',
  summary: 'Every term on its own',
  usesGraph: false,
  reads: [],
  papers: [],
  run: pValues,
};
