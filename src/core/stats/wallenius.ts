// Less than this cannot show in a p-value, and arithmetic on denormal numbers is slow.
const NEGLIGIBLE = 1e-305;

/**
 * A tail of Wallenius' noncentral hypergeometric distribution, with `hits` itself. The list's genes are drawn one
 * after another, and each of the term's is `odds` times as likely to be drawn as any other that is left.
 * It is exact: the chances of 0, 1, 2 … hits are carried through the draws.
 */
export function walleniusP(
  hits: number,
  termSize: number,
  listSize: number,
  universeSize: number,
  odds: number,
  direction: 'over' | 'under',
): number {
  if (direction === 'over' ? hits === 0 : hits >= Math.min(termSize, listSize)) return 1;
  // The last place gathers all counts from there up.
  const last = direction === 'over' ? hits : hits + 1;
  const chances = new Float64Array(last + 1);
  chances[0] = 1;
  let low = 0;
  let high = 0;
  for (let drawn = 0; drawn < listSize && low <= high; drawn++) {
    const othersAtNone = universeSize - termSize - drawn;
    let rising = 0;
    for (let count = low; count <= high; count++) {
      const own = odds * (termSize - count);
      const others = othersAtNone + count;
      const unit = chances[count] / (own + others);
      chances[count] = unit * others + rising;
      rising = unit * own;
    }
    if (high + 1 === last) chances[last] += rising;
    else if (rising > NEGLIGIBLE) chances[++high] = rising;
    while (low <= high && chances[low] < NEGLIGIBLE) chances[low++] = 0;
  }
  const tail = direction === 'over' ? chances[last] : chances.subarray(0, last).reduce((a, b) => a + b);
  return Math.min(1, tail);
}
