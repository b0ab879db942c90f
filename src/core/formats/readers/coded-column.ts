import { detached } from '../text/lines';

// A seed of its own for each run, so that no file can be made to collide.
const SEED = (Math.random() * 2 ** 32) | 0;

function hashOf(text: string): number {
  let hash = SEED;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash ^ (hash >>> 15);
}

/**
 * A column of millions of names, as numbers in the order of first appearance.
 * It has a hash table of its own, since a Map takes twice as long for strings that were just cut from a line.
 */
export class CodedColumn {
  readonly labels: string[] = [];
  /** Open addressing, at most half full: a label's number plus one, or 0. */
  private slots = new Int32Array(64);
  private codes = new Uint32Array(1024);
  private length = 0;

  push(label: string): number {
    // A gene's rows mostly follow each other.
    const last = this.length > 0 ? this.codes[this.length - 1] : -1;
    const code = last >= 0 && this.labels[last] === label ? last : this.codeOf(label);
    if (this.length === this.codes.length) {
      const codes = new Uint32Array(this.length * 2);
      codes.set(this.codes);
      this.codes = codes;
    }
    return (this.codes[this.length++] = code);
  }

  finish(): Uint32Array {
    return this.codes.subarray(0, this.length);
  }

  private codeOf(label: string): number {
    const slot = this.slotOf(label);
    return this.slots[slot] ? this.slots[slot] - 1 : this.add(label, slot);
  }

  private slotOf(label: string): number {
    const { slots, labels } = this;
    let slot = hashOf(label) & (slots.length - 1);
    while (slots[slot] !== 0 && labels[slots[slot] - 1] !== label) slot = (slot + 1) & (slots.length - 1);
    return slot;
  }

  private add(label: string, slot: number): number {
    this.slots[slot] = this.labels.push(detached(label));
    if (this.labels.length * 2 > this.slots.length) {
      this.slots = new Int32Array(this.slots.length * 4);
      this.labels.forEach((known, code) => (this.slots[this.slotOf(known)] = code + 1));
    }
    return this.labels.length - 1;
  }
}
