import { createDraws, createRandom, createSampler } from '../../stats/random';
import { MovingSet } from './moving-set';
import { walkPeak } from './walk';
import { exp, log } from '../../stats/elementary';

const SAMPLE_SIZE = 101;
const SHARE_SWAPPED = 0.15;
const LEAST_SWAPS = 20;
const MOST_TRIES_PER_SWAP = 200;
const LOG_FLOOR = log(1e-305);
/** Scores closer than this are equal but for rounding. */
export const ROUNDING = 1e-10;

/** The mean log of the chance to pass a level, where `passed` of the sample did: ψ(passed + 1) − ψ(n + 1). */
function logShare(passed: number): number {
  let sum = 0;
  for (let i = passed + 1; i <= SAMPLE_SIZE; i++) sum -= 1 / i;
  return sum;
}

/**
 * Splitting divides by a set's weight, so a score of 0 gets one too small to matter. All lie on a grid on
 * which their sums are exact: a set's running total would otherwise keep the rounding of genes that have left.
 */
export function splittingWeights(weights: Float64Array): Float64Array {
  const total = weights.reduce((sum, weight) => sum + weight, 0) || 1;
  let grid = 1;
  while (grid * 2 ** 51 < total) grid *= 2;
  while (grid * 2 ** 50 > total) grid /= 2;
  const least = (1e-9 * total) / weights.length;
  return weights.map((weight) => Math.ceil(Math.max(weight, least) / grid) * grid);
}

/** The rare scores of the sets of one size, at one end of the ranking. */
export interface Tail {
  size: number;
  targets: number[];
  seed: number;
}

/** The walk's highest value, for rising ranks. */
function topOf(weights: Float64Array, ranks: Uint32Array): number {
  let total = 0;
  for (let i = 0; i < ranks.length; i++) total += weights[ranks[i]];
  const loss = 1 / (weights.length - ranks.length);
  let top = 0;
  for (let i = 0, gained = 0; i < ranks.length; i++) {
    gained += weights[ranks[i]];
    const height = gained / total - (ranks[i] - i) * loss;
    if (height > top) top = height;
  }
  return top;
}

/**
 * For each of the rising positive `targets`, the chance that a random set of this size scores at least that.
 * Adaptive multilevel splitting (Korotkevich et al., bioRxiv 060012): keep the better half of a sample,
 * double it, mix it above its median, and so halve the probability in each round.
 */
export function tailChances(weights: Float64Array, { size, targets, seed }: Tail): number[] {
  const moving = new MovingSet(weights);
  const fill = createDraws(seed);
  const draw = createSampler(weights.length, createRandom(seed, fill));
  // Two samples take turns, so that no round allocates one.
  let [sample, spare] = [0, 1].map(() => {
    const all = new Uint32Array(SAMPLE_SIZE * size);
    return Array.from({ length: SAMPLE_SIZE }, (_, i) => ({
      ranks: all.subarray(i * size, (i + 1) * size),
      top: 0,
    }));
  });
  for (const set of sample) {
    set.ranks.set(draw(size));
    set.top = topOf(weights, set.ranks.sort());
  }
  const tops = new Float64Array(SAMPLE_SIZE);

  const swaps = Math.max(Math.min(size, LEAST_SWAPS), Math.round(size * SHARE_SWAPPED));
  const chances: number[] = [];
  // The same number of tries for every set, from the last round's rate: stopping on success would bias it.
  let rate = 0.5;
  for (let logChance = 0; ;) {
    sample.forEach(({ top }, i) => (tops[i] = top));
    const level = tops.sort()[SAMPLE_SIZE >> 1] + ROUNDING;
    const better = sample.filter(({ top }) => top > level);
    const stuck = better.length === 0 || logChance < LOG_FLOOR;
    while (chances.length < targets.length && (stuck || targets[chances.length] <= level)) {
      const target = targets[chances.length] - ROUNDING;
      const passed = sample.filter(({ ranks }) => walkPeak(weights, ranks).score >= target).length;
      chances.push(exp(logChance + logShare(passed)));
    }
    if (chances.length === targets.length) return chances;

    logChance += logShare(better.length);
    const tries = Math.ceil(swaps * Math.min(MOST_TRIES_PER_SWAP, 1 / rate));
    const draws = new Float64Array(2 * tries);
    let accepted = 0;
    for (let i = 0; i < SAMPLE_SIZE; i++) {
      const { ranks } = spare[i];
      ranks.set(better[i % better.length].ranks);
      accepted += moving.mix(ranks, fill(draws), level);
      spare[i].top = topOf(weights, ranks);
    }
    [sample, spare] = [spare, sample];
    rate = accepted / (tries * SAMPLE_SIZE);
  }
}
