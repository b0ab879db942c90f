import { rowOf, rowSize } from '../../ontology/rows';
import type { TermSets } from '../../ontology/term-sets';
import { smirnovP } from '../../stats/smirnov';
import type { Statistic } from '../pairing';
import { TOP_GO } from '../papers';
import type { Ranking } from '../ranking';
import { GeneUnion, type TermTest } from './term-test';

/** One-sided Kolmogorov-Smirnov: do the term's genes come early in the ranking? */
function ksTest(sets: TermSets, scores: Ranking): TermTest {
  const ranked = scores.genes.flatMap((name) => sets.geneNumber(name) ?? []);
  const { offsets } = sets.genesOf;
  const ranks = new Uint32Array(sets.genesOf.items.length);
  const next = offsets.slice();
  ranked.forEach((gene, rank) => rowOf(sets.termsOf, gene).forEach((term) => (ranks[next[term]++] = rank)));
  const union = new GeneUnion(sets);

  return (term, without = []) => {
    const gone = union.of(without);
    const size = rowSize(sets.genesOf, term);
    const m = size - gone.size;
    const n = ranked.length - size;
    let lead = 0;
    for (let i = 0, kept = 0; i < size; i++) {
      const rank = ranks[offsets[term] + i];
      // Of the genes before this one, i are the term's and the others lie outside it.
      if (!gone.has(ranked[rank])) lead = Math.max(lead, ++kept * n - (rank - i) * m);
    }
    return smirnovP(lead, m, n);
  };
}

export const ks: Statistic = {
  id: 'ks',
  label: 'KS',
  summary: 'by the ranks of all genes',
  needs: 'scores',
  seeks: () => 'genes that score better than the others',
  words: 'the one-sided Kolmogorov-Smirnov test',
  papers: [TOP_GO],
  testOf: ({ sets, scores }) => ksTest(sets, scores as Ranking),
};
