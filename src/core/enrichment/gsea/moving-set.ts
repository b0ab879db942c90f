const BLOCK_BITS = 7;
const WORDS_PER_BLOCK = 1 << (BLOCK_BITS - 5);

/**
 * A gene set that swaps members in constant time. Each block of 128 ranks keeps its members' count and
 * weight, which bound the walk inside it, so that most blocks are passed without a look at their genes.
 */
export class MovingSet {
  private readonly bits: Int32Array;
  private readonly blockWeight: Float64Array;
  private readonly blockCount: Int32Array;
  private members: Uint32Array = new Uint32Array();
  private total = 0;

  /** Every weight must be above 0. */
  constructor(private readonly weights: Float64Array) {
    const blocks = (weights.length >> BLOCK_BITS) + 1;
    this.bits = new Int32Array(blocks * WORDS_PER_BLOCK);
    this.blockWeight = new Float64Array(blocks);
    this.blockCount = new Int32Array(blocks);
  }

  /** Later swaps change `members` in place. */
  load(members: Uint32Array): void {
    this.bits.fill(0);
    this.blockWeight.fill(0);
    this.blockCount.fill(0);
    this.total = 0;
    this.members = members;
    for (let i = 0; i < members.length; i++) this.toggle(members[i], 1);
  }

  /** A Metropolis move: puts `rank` in the place of a member, unless the walk then stays at or under `level`. */
  trySwap(member: number, rank: number, level: number): boolean {
    if (this.bits[rank >> 5] & (1 << (rank & 31))) return false;
    const old = this.members[member];
    this.toggle(old, -1);
    this.toggle(rank, 1);
    if (this.exceeds(level)) {
      this.members[member] = rank;
      return true;
    }
    this.toggle(rank, -1);
    this.toggle(old, 1);
    return false;
  }

  /** The walk's highest value. Also puts the members in rising order. */
  settle(): number {
    const { bits, members, weights } = this;
    for (let word = 0, count = 0; word < bits.length; word++)
      for (let rest = bits[word]; rest !== 0; rest &= rest - 1)
        members[count++] = word * 32 + lowestBit(rest);
    let total = 0;
    for (let i = 0; i < members.length; i++) total += weights[members[i]];
    const loss = 1 / (weights.length - members.length);
    let top = 0;
    for (let i = 0, gained = 0; i < members.length; i++) {
      gained += weights[members[i]];
      top = Math.max(top, gained / total - (members[i] - i) * loss);
    }
    return top;
  }

  private toggle(rank: number, sign: number): void {
    this.bits[rank >> 5] ^= 1 << (rank & 31);
    this.blockCount[rank >> BLOCK_BITS] += sign;
    this.blockWeight[rank >> BLOCK_BITS] += sign * this.weights[rank];
    this.total += sign * this.weights[rank];
  }

  private exceeds(level: number): boolean {
    const { bits, blockWeight, blockCount, weights, total } = this;
    // All in units of weight, which saves a division at each step.
    const loss = total / (weights.length - this.members.length);
    const target = level * total;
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
            if (sum - (rank - seen++) * loss > target) return true;
          }
        }
      }
      gained += blockWeight[block];
      count += blockCount[block];
    }
    return false;
  }
}

function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}
