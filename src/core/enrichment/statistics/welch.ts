import { indicesBelow } from '../../indices';
import { rowOf } from '../../ontology/rows';
import type { TermSets } from '../../ontology/term-sets';
import { studentUpperTail } from '../../stats/student';
import type { Statistic } from '../pairing';
import { TOP_GO } from '../papers';
import type { Ranking } from '../ranking';
import { GeneUnion, type TermTest } from './term-test';

interface Moments {
  size: number;
  mean: number;
  /** The sum of squared deviations from the mean. */
  squares: number;
}

function momentsOf(values: Float64Array, genes: Uint32Array): Moments {
  let sum = 0;
  for (let i = 0; i < genes.length; i++) sum += values[genes[i]];
  const mean = sum / genes.length;
  let squares = 0;
  for (let i = 0; i < genes.length; i++) squares += (values[genes[i]] - mean) ** 2;
  return { size: genes.length, mean, squares };
}

/** The moments of what is left of a whole without a part. */
function remainder(whole: Moments, part: Moments): Moments {
  const size = whole.size - part.size;
  const mean = whole.mean + ((whole.mean - part.mean) * part.size) / size;
  const between = ((part.mean - mean) ** 2 * part.size * size) / whole.size;
  return { size, mean, squares: Math.max(0, whole.squares - part.squares - between) };
}

function welchP(a: Moments, b: Moments): number {
  const [va, vb] = [a, b].map(({ size, squares }) => squares / (size - 1) / size);
  const error = Math.sqrt(va + vb);
  if (error <= 10 * Number.EPSILON * Math.max(Math.abs(a.mean), Math.abs(b.mean))) return 1;
  const degrees = (va + vb) ** 2 / (va ** 2 / (a.size - 1) + vb ** 2 / (b.size - 1));
  return studentUpperTail((b.mean - a.mean) / error, degrees);
}

/** One-sided Welch test: are the term's scores better on average? Groups of one follow topGO's rules. */
function welchTest(sets: TermSets, scores: Ranking): TermTest {
  const values = new Float64Array(sets.genes.length);
  scores.genes.forEach((name, i) => {
    const gene = sets.geneNumber(name);
    if (gene !== undefined)
      values[gene] = scores.order === 'decreasing' ? -scores.values[i] : scores.values[i];
  });
  const everyGene = indicesBelow(values.length);
  const whole = momentsOf(values, everyGene);
  const union = new GeneUnion(sets);
  const outside = (term: number): Uint32Array => (
    union.of([term]),
    everyGene.filter((gene) => !union.has(gene))
  );
  const asGoodAs = (gene: number, others: Uint32Array): number =>
    others.filter((other) => values[other] <= values[gene]).length;

  return (term, without = []) => {
    const genes = rowOf(sets.genesOf, term);
    const kept = union.of(without).size > 0 ? genes.filter((gene) => !union.has(gene)) : genes;
    const [m, n] = [kept.length, values.length - genes.length];
    if (m === 0 || n === 0) return 1;
    if (n === 1) return (1 + asGoodAs(outside(term)[0], kept)) / (m + n + 1);
    if (m === 1) return (1 + asGoodAs(kept[0], everyGene) - asGoodAs(kept[0], genes)) / (m + n + 1);
    // Subtracting from the whole is quick, but loses digits where the term holds nearly all the spread.
    const rest = remainder(whole, momentsOf(values, genes));
    const exact = rest.squares < whole.squares / 100 ? momentsOf(values, outside(term)) : rest;
    return welchP(momentsOf(values, kept), exact);
  };
}

const ON_P_VALUES = {
  message:
    'On p-values, the t test gives a few genes with nearly equal scores a far too small p. Check such terms with KS.',
};

export const welch: Statistic = {
  id: 't',
  label: 't',
  summary: 'by the mean score',
  needs: 'scores',
  seeks: () => 'genes that score better than the others',
  words: 'the one-sided Welch t test',
  papers: [TOP_GO],
  caution: ({ scores }) => (scores?.usualOrder === 'increasing' ? ON_P_VALUES : undefined),
  testOf: ({ sets, scores }) => welchTest(sets, scores as Ranking),
};
