export interface Peak {
  /** The enrichment score. */
  score: number;
  /** Which of the set's genes stands at the peak, or just after the trough. */
  member: number;
}

/**
 * The sum of the set's weights. Each of its genes adds its share of this to the running sum, or 1 / size if the
 * sum is 0.
 */
function totalWeight(weights: Float64Array, ranks: Uint32Array): number {
  let total = 0;
  for (let i = 0; i < ranks.length; i++) total += weights[ranks[i]];
  return total;
}

/** The running sum of Subramanian et al. 2005 at its furthest from 0, for a set with these rising ranks. */
export function walkPeak(weights: Float64Array, ranks: Uint32Array): Peak {
  const size = ranks.length;
  const total = totalWeight(weights, ranks);
  const [gain, flatGain] = total > 0 ? [1 / total, 0] : [0, 1 / size];
  const loss = size < weights.length ? 1 / (weights.length - size) : 0;
  let gained = 0;
  let top = 0;
  let topAt = 0;
  let bottom = 0;
  let bottomAt = 0;
  for (let i = 0; i < size; i++) {
    const lost = (ranks[i] - i) * loss;
    if (gained - lost < bottom) {
      bottom = gained - lost;
      bottomAt = i;
    }
    gained += weights[ranks[i]] * gain + flatGain;
    if (gained - lost > top) {
      top = gained - lost;
      topAt = i;
    }
  }
  if (top === -bottom || loss === 0) return { score: 0, member: -1 };
  return top > -bottom ? { score: top, member: topAt } : { score: bottom, member: bottomAt };
}

/** The corners of the whole walk: its value before and after each gene of the set. */
export function walkCorners(weights: Float64Array, ranks: Uint32Array): { x: number[]; y: number[] } {
  const total = totalWeight(weights, ranks);
  const x = [0];
  const y = [0];
  let gained = 0;
  ranks.forEach((rank, i) => {
    const lost = (rank - i) / Math.max(1, weights.length - ranks.length);
    const before = gained;
    gained += total > 0 ? weights[rank] / total : 1 / ranks.length;
    x.push(rank, rank + 1);
    y.push(before - lost, gained - lost);
  });
  return { x: [...x, weights.length], y: [...y, 0] };
}
