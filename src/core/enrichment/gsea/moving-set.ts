const BLOCK_BITS = 7;
const WORDS_PER_BLOCK = 1 << (BLOCK_BITS - 5);

const lowestBit = (word: number): number => 31 - Math.clz32(word & -word);

/**
 * A gene set that swaps members while its walk stays above a level. It remembers a place where the walk is that
 * high, and most swaps leave it so. Otherwise another is looked for: each block of 128 ranks keeps its members'
 * count and weight, which bound the walk inside it, so that most blocks are passed without a look at their genes.
 */
export class MovingSet {
  private readonly bits: Int32Array;
  private readonly blockWeight: Float64Array;
  private readonly blockCount: Int32Array;
  /** The place that was last found high, and the weight and number of the members up to it. */
  private readonly witness = new Float64Array(3);

  /** Every weight must be above 0, and their sums exact. */
  constructor(private readonly weights: Float64Array) {
    const blocks = (weights.length >> BLOCK_BITS) + 1;
    this.bits = new Int32Array(blocks * WORDS_PER_BLOCK);
    this.blockWeight = new Float64Array(blocks);
    this.blockCount = new Int32Array(blocks);
  }

  /**
   * Metropolis moves: each pair of `draws` offers a rank in the place of a member, which is refused if the walk
   * would then stay at or under `level`. Leaves `members` in rising order, and gives the number of swaps.
   */
  mix(members: Uint32Array, draws: Float64Array, level: number): number {
    const { bits, blockWeight, blockCount, weights, witness } = this;
    const others = weights.length - members.length;
    let total = this.load(members);
    let place = 0;
    let gained = 0;
    let seen = 0;
    let swaps = 0;
    for (let i = 0; i < draws.length; i += 2) {
      const member = (draws[i] * members.length) | 0;
      const rank = (draws[i + 1] * weights.length) | 0;
      if (bits[rank >> 5] & (1 << rank)) continue;
      const old = members[member] | 0;
      const newTotal = total - weights[old] + weights[rank];
      // 1 up to the witness, else 0, without a branch that could not be predicted.
      const enters = (rank - place - 1) >>> 31;
      const leaves = (old - place - 1) >>> 31;
      const newGained = gained + enters * weights[rank] - leaves * weights[old];
      const newSeen = seen + enters - leaves;
      this.move(old, rank);
      // All in units of weight, which saves a division at each step.
      const loss = newTotal / others;
      if (newGained - (place + 1 - newSeen) * loss > level * newTotal) {
        gained = newGained;
        seen = newSeen;
      } else if (this.findWitness(level * newTotal, loss, newTotal)) {
        place = witness[0] | 0;
        gained = witness[1];
        seen = witness[2] | 0;
      } else {
        this.move(rank, old);
        continue;
      }
      members[member] = rank;
      total = newTotal;
      swaps++;
    }
    for (let word = 0, count = 0; word < bits.length; word++)
      for (let rest = bits[word]; rest !== 0; rest &= rest - 1)
        members[count++] = word * 32 + lowestBit(rest);
    bits.fill(0);
    blockWeight.fill(0);
    blockCount.fill(0);
    return swaps;
  }

  private load(members: Uint32Array): number {
    const { bits, blockWeight, blockCount, weights } = this;
    let total = 0;
    for (let i = 0; i < members.length; i++) {
      const rank = members[i] | 0;
      bits[rank >> 5] |= 1 << rank;
      blockCount[rank >> BLOCK_BITS]++;
      blockWeight[rank >> BLOCK_BITS] += weights[rank];
      total += weights[rank];
    }
    return total;
  }

  private move(from: number, to: number): void {
    const { bits, blockWeight, blockCount, weights } = this;
    bits[from >> 5] ^= 1 << from;
    bits[to >> 5] ^= 1 << to;
    blockCount[from >> BLOCK_BITS]--;
    blockCount[to >> BLOCK_BITS]++;
    blockWeight[from >> BLOCK_BITS] -= weights[from];
    blockWeight[to >> BLOCK_BITS] += weights[to];
  }

  /** The highest place of the first block in which the walk passes `target`. */
  private findWitness(target: number, loss: number, total: number): boolean {
    const { bits, blockWeight, blockCount, weights, witness } = this;
    let best = target;
    for (let block = 0, gained = 0, count = 0; block < blockCount.length; block++) {
      const needed = target + ((block << BLOCK_BITS) - count) * loss;
      if (needed >= total) return false;
      if (gained + blockWeight[block] > needed) {
        let sum = gained;
        let seen = count;
        for (let word = block * WORDS_PER_BLOCK; word < (block + 1) * WORDS_PER_BLOCK; word++) {
          for (let rest = bits[word]; rest !== 0; rest &= rest - 1) {
            const rank = word * 32 + lowestBit(rest);
            sum += weights[rank];
            const height = sum - (rank - seen++) * loss;
            if (height <= best) continue;
            best = height;
            witness[0] = rank;
            witness[1] = sum;
            witness[2] = seen;
          }
        }
        if (best > target) return true;
      }
      gained += blockWeight[block];
      count += blockCount[block];
    }
    return false;
  }
}
