import { createRandom, createSampler } from '../../stats/random';
import { walkPeak } from './walk';

/** A part of the seed's series of random sets. Each set grows through all the rising sizes. */
export interface Runs {
  sizes: number[];
  seed: number;
  from: number;
  to: number;
}

/** The score of run `from + i` at size j is at `j * (to - from) + i`. */
export function randomScores(weights: Float64Array, { sizes, seed, from, to }: Runs): Float64Array {
  const scores = new Float64Array(sizes.length * (to - from));
  const largest = sizes.at(-1) ?? 0;
  const draw = createSampler(weights.length, createRandom(seed));
  const ranks = new Uint32Array(largest);
  const firsts = sizes.map((size) => ranks.subarray(0, size));
  for (let run = 0; run < from; run++) draw(largest);
  for (let run = from; run < to; run++) {
    const drawn = draw(largest);
    for (let j = 0, count = 0; j < sizes.length; j++) {
      for (; count < sizes[j]; count++) {
        const rank = drawn[count];
        let at = 0;
        for (let end = count; at < end;) {
          const middle = (at + end) >> 1;
          if (ranks[middle] < rank) at = middle + 1;
          else end = middle;
        }
        ranks.copyWithin(at + 1, at, count)[at] = rank;
      }
      scores[j * (to - from) + run - from] = walkPeak(weights, firsts[j]).score;
    }
  }
  return scores;
}
