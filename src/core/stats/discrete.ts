import { stirlingError } from './gamma';
import { exp, log, log1p } from './elementary';

/** Too many hits, too few, or either. */
export type Direction = 'over' | 'under' | 'both';

/** A distribution with one peak, on the whole numbers from `least` to `most`. */
interface Counts {
  least: number;
  most: number;
  mode: number;
  logDensity(x: number): number;
  /** P(x + 1) / P(x). */
  ratio(x: number): number;
}

const SMALL_ERRORS = Float64Array.from({ length: 16 }, (_, n) => (n ? stirlingError(n) : 0));
const factorialError = (n: number): number => (n < 16 ? SMALL_ERRORS[n] : stirlingError(n));

function deviance(x: number, mean: number): number {
  return x * log1p((x - mean) / mean) + (mean - x);
}

/** Loader's saddle-point form (2000), which loses no digits to large factorials. */
function logBinomial(x: number, n: number, p: number, q: number): number {
  if (x === 0) return n === 0 ? 0 : n * log1p(-p);
  if (x === n) return n * log1p(-q);
  const errors = factorialError(n) - factorialError(x) - factorialError(n - x);
  const spread = (2 * Math.PI * x * (n - x)) / n;
  return errors - deviance(x, n * p) - deviance(n - x, n * q) - 0.5 * log(spread);
}

/** Sums from x away from the peak, where the terms only fall. */
function outerTail(counts: Counts, x: number, step: 1 | -1): number {
  const end = step > 0 ? counts.most : counts.least;
  let sum = 1;
  for (let at = x, term = 1; at !== end && term > 1e-17 * sum; at += step) {
    term = step > 0 ? term * counts.ratio(at) : term / counts.ratio(at - 1);
    sum += term;
  }
  return exp(counts.logDensity(x) + log(sum));
}

function atLeast(counts: Counts, x: number): number {
  if (x <= counts.least) return 1;
  if (x > counts.most) return 0;
  return x > counts.mode ? outerTail(counts, x, 1) : 1 - outerTail(counts, x - 1, -1);
}

function atMost(counts: Counts, x: number): number {
  if (x >= counts.most) return 1;
  if (x < counts.least) return 0;
  return x < counts.mode ? outerTail(counts, x, -1) : 1 - outerTail(counts, x + 1, 1);
}

/** All outcomes no likelier than x, with R's allowance of 1e-7 for rounding. */
function twoSided(counts: Counts, x: number): number {
  if (counts.least === counts.most) return 1;
  const limit = counts.logDensity(x) + log1p(1e-7);
  if (counts.logDensity(counts.mode) <= limit) return 1;
  const firstRare = (outside: number): number => {
    let likely = counts.mode;
    while (Math.abs(outside - likely) > 1) {
      const middle = Math.floor((likely + outside) / 2);
      if (counts.logDensity(middle) <= limit) outside = middle;
      else likely = middle;
    }
    return outside;
  };
  return Math.min(
    1,
    atMost(counts, firstRare(counts.least - 1)) + atLeast(counts, firstRare(counts.most + 1)),
  );
}

const TAILS = { over: atLeast, under: atMost, both: twoSided };

/** Fisher's exact test of `hits` genes that a term and a list share. Never 0: it stops at the least double. */
export function fisherP(
  hits: number,
  termSize: number,
  listSize: number,
  universeSize: number,
  direction: Direction = 'over',
): number {
  // The test is symmetric in the two sizes. One order for both makes equal tables tie exactly.
  const marked = Math.max(termSize, listSize);
  const drawn = Math.min(termSize, listSize);
  const unmarked = universeSize - marked;
  const p = drawn / universeSize;
  const q = (universeSize - drawn) / universeSize;
  const counts: Counts = {
    least: Math.max(0, drawn - unmarked),
    most: drawn,
    mode: Math.floor(((drawn + 1) * (marked + 1)) / (universeSize + 2)),
    logDensity: (x) =>
      logBinomial(x, marked, p, q) +
      logBinomial(drawn - x, unmarked, p, q) -
      logBinomial(drawn, universeSize, p, q),
    ratio: (x) => ((marked - x) * (drawn - x)) / ((x + 1) * (unmarked - drawn + x + 1)),
  };
  return Math.max(Number.MIN_VALUE, TAILS[direction](counts, hits));
}

export function binomialP(
  hits: number,
  draws: number,
  chance: number,
  direction: Direction = 'over',
): number {
  const counts: Counts = {
    least: chance === 1 ? draws : 0,
    most: chance === 0 ? 0 : draws,
    mode: Math.min(draws, Math.floor((draws + 1) * chance)),
    logDensity: (x) => logBinomial(x, draws, chance, 1 - chance),
    ratio: (x) => ((draws - x) * chance) / ((x + 1) * (1 - chance)),
  };
  return Math.max(Number.MIN_VALUE, TAILS[direction](counts, hits));
}

/** ad / bc, with no continuity term: Infinity for x / 0 and NaN for 0 / 0. */
export function oddsRatio(hits: number, termSize: number, listSize: number, universeSize: number): number {
  return (hits * (universeSize - termSize - listSize + hits)) / ((termSize - hits) * (listSize - hits));
}
