import type { Algorithm } from '../pairing';
import { TOP_GO } from '../papers';
import type { TermTest, WorkingGraph } from '../statistics/term-test';

/** topGO's default: a term is tested on the genes that none of its children has. */
function pValues(graph: WorkingGraph, test: TermTest): Float64Array {
  const p = new Float64Array(graph.size).fill(1);
  for (const term of graph.bottomUp) p[term] = test(term, graph.childrenOf(term));
  return p;
}

export const weight01: Algorithm = {
  id: 'weight01',
  summary: 'Tests a term on the genes that none of its children has',
  usesGraph: true,
  reads: [],
  words: () => 'weight01',
  papers: [TOP_GO],
  run: pValues,
};
