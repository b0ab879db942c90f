import { addTo } from '../../indices';
import { rowOf } from '../../ontology/rows';
import type { TermSets } from '../../ontology/term-sets';
import { countAtMost } from '../../stats/corrections';
import { createRandom, createSampler } from '../../stats/random';
import { numberColumn } from '../../table';
import type { Scores } from '../scores';
import type { MethodResult, Trial } from '../trial';
import { ROUNDING, tailChances } from './multilevel';
import { walkPeak } from './walk';

/** With fewer random sets as extreme as this, counting them is less exact than splitting. */
const ENOUGH_EXTREME = 12;

/** Gives a term's genes as rising places in the ranking. */
export function termRanks(sets: TermSets, ranking: Scores): (term: number) => Uint32Array {
  const rankOf = new Uint32Array(sets.genes.length);
  ranking.genes.forEach((name, rank) => {
    const gene = sets.geneNumber(name);
    if (gene !== undefined) rankOf[gene] = rank;
  });
  return (term) =>
    rowOf(sets.genesOf, term)
      .map((gene) => rankOf[gene])
      .sort();
}

/** For each of the rising sizes, the scores of random sets. Each set grows from the one before. */
async function randomScores(weights: Float64Array, sizes: number[], trial: Trial): Promise<Float64Array[]> {
  const { permutations, seed } = trial.settings;
  const scores = sizes.map(() => new Float64Array(permutations));
  const largest = sizes.at(-1) ?? 0;
  const draw = createSampler(weights.length, createRandom(seed));
  const ranks = new Uint32Array(largest);
  for (let run = 0; run < permutations; run++) {
    const drawn = draw(largest);
    let count = 0;
    sizes.forEach((size, i) => {
      for (; count < size; count++) {
        const at = countAtMost(ranks.subarray(0, count), drawn[count]);
        ranks.copyWithin(at + 1, at, count)[at] = drawn[count];
      }
      scores[i][run] = walkPeak(weights, ranks.subarray(0, size)).score;
    });
    trial.task.progress('Scoring random gene sets', run / permutations);
    await trial.task.checkpoint();
  }
  return scores;
}

/** Preranked GSEA: the statistic of Subramanian et al. 2005, with p-values in the manner of fgsea. */
export async function gsea(trial: Trial, ranking: Scores): Promise<MethodResult> {
  const { sets, tested, settings, task } = trial;
  const weights = ranking.values.map(Math.abs);
  const ranksOf = termRanks(sets, ranking);
  const [p, es, nes] = [1, 0, NaN].map((value) => new Float64Array(sets.terms.length).fill(value));
  const bySize = new Map<number, number[]>();
  for (const term of tested) {
    const ranks = ranksOf(term);
    es[term] = walkPeak(weights, ranks).score;
    if (es[term] === 0) nes[term] = 0;
    else addTo(bySize, ranks.length, term);
  }
  const sizes = [...bySize.keys()].sort((a, b) => a - b);
  const chanceScores = await randomScores(weights, sizes, trial);

  // Splitting divides by a set's weight, so a score of 0 gets one too small to matter.
  const least = 1e-9 * (weights.reduce((sum, weight) => sum + weight, 0) / weights.length || 1);
  const upward = weights.map((weight) => Math.max(weight, least));
  const downward = upward.toReversed();
  for (const [i, size] of sizes.entries()) {
    task.progress('Refining the smallest p-values', i / sizes.length);
    for (const sign of [1, -1]) {
      const sameSign = chanceScores[i].map((score) => sign * score).filter((score) => score >= 0);
      const mean = sameSign.sort().reduce((sum, score) => sum + score, 0) / sameSign.length;
      const rare: number[] = [];
      for (const term of bySize.get(size) ?? []) {
        if (Math.sign(es[term]) !== sign) continue;
        const extreme = sameSign.length - countAtMost(sameSign, sign * es[term] - ROUNDING);
        nes[term] = es[term] / mean;
        p[term] = (1 + extreme) / (1 + sameSign.length);
        if (extreme < ENOUGH_EXTREME && sameSign.length >= ENOUGH_EXTREME) rare.push(term);
      }
      if (rare.length === 0) continue;
      rare.sort((a, b) => sign * (es[a] - es[b]));
      const targets = rare.map((term) => sign * es[term]);
      const random = createRandom(settings.seed + sign * size * 2 ** 32);
      const chances = await tailChances(sign > 0 ? upward : downward, size, targets, random, task);
      const signChance = (1 + sameSign.length) / (1 + settings.permutations);
      rare.forEach((term, j) => (p[term] = Math.min(1, chances[j] / signChance)));
    }
  }
  return {
    p,
    details: [
      numberColumn(
        'ES',
        'number',
        es,
        'Enrichment score: above 0 where the genes lie at the top of the ranking',
      ),
      numberColumn('NES', 'number', nes, 'The enrichment score over that of random sets of the same size'),
    ],
    genes: {
      name: 'leading_edge',
      hint: 'The genes that make the enrichment score',
      of(term) {
        const ranks = ranksOf(term);
        const { score, member } = walkPeak(weights, ranks);
        const edge = score >= 0 ? ranks.slice(0, member + 1) : ranks.slice(member).reverse();
        return Array.from(edge, (rank) => ranking.genes[rank]);
      },
    },
  };
}
