import { quickselect } from 'd3';

const rising = (a: unknown, b: unknown): number => (a as number) - (b as number);

/** The value that has `place` smaller ones. It reorders `values`, of which none may be NaN. */
export function nthLeast(values: Float64Array, place: number): number {
  // The built-in sort needs no warming up, and so wins on a few hundred values.
  if (values.length <= 400) return values.sort()[place];
  quickselect(values as unknown as number[], place, 0, values.length - 1, rising);
  return values[place];
}

/** R's default quantile (type 7); NaN of no values. It reorders `values`, of which none may be NaN. */
export function quantileOf(values: Float64Array, share: number): number {
  if (values.length === 0) return NaN;
  const position = (values.length - 1) * share;
  const below = Math.floor(position);
  const low = nthLeast(values, below);
  if (position === below) return low;
  let high = Infinity;
  for (let i = below + 1; i < values.length; i++) if (values[i] < high) high = values[i];
  return high === low ? low : (1 - (position - below)) * low + (position - below) * high;
}

/** Of the values that are not NaN. */
export function medianOf(values: ArrayLike<number>): number {
  return quantileOf(presentValues(values), 0.5);
}

export function presentValues(values: ArrayLike<number>): Float64Array {
  const present = new Float64Array(values.length);
  let count = 0;
  for (let i = 0; i < values.length; i++) if (!Number.isNaN(values[i])) present[count++] = values[i];
  return present.subarray(0, count);
}

export function sumOf(values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum;
}

export const meanOf = (values: ArrayLike<number>): number => sumOf(values) / values.length;

/** From 1, with ties at their mean rank. */
export function meanRanks(values: Float64Array): Float64Array {
  const order = Array.from(values.keys()).sort((a, b) => values[a] - values[b]);
  const ranks = new Float64Array(values.length);
  for (let start = 0, end = 1; start < order.length; start = end++) {
    while (end < order.length && values[order[end]] === values[order[start]]) end++;
    for (let i = start; i < end; i++) ranks[order[i]] = (start + 1 + end) / 2;
  }
  return ranks;
}
