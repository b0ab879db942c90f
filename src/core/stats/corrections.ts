export type PAdjustment = 'BH' | 'BY' | 'holm' | 'bonferroni';

/** How many of the rising `sorted` values are at most `value`. */
export function countAtMost(sorted: ArrayLike<number>, value: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** As R's `p.adjust`. No p may be NaN. */
export function adjustP(p: Float64Array, method: PAdjustment): Float64Array {
  const n = p.length;
  if (method === 'bonferroni') return p.map((value) => Math.min(1, value * n));
  // Equal p-values get equal results, so a sort of the values stands in for a slower sort of their places.
  const sorted = p.filter((value) => value < 1).sort();
  const adjusted = new Float64Array(sorted.length);
  if (method === 'holm') {
    for (let i = 0, most = 0; i < sorted.length; i++)
      adjusted[i] = most = Math.max(most, (n - i) * sorted[i]);
  } else {
    let factor = 1;
    if (method === 'BY') for (let i = 2; i <= n; i++) factor += 1 / i;
    for (let i = sorted.length - 1, least = 1; i >= 0; i--)
      adjusted[i] = least = Math.min(least, ((factor * n) / (i + 1)) * sorted[i]);
  }
  return p.map((value) => (value < 1 ? Math.min(1, adjusted[countAtMost(sorted, value) - 1]) : 1));
}
