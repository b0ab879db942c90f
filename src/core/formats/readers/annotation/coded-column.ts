import { NumberList } from '../../../number-list';
import { HASH_SEED, hashWith } from '../../text/byte-dictionary';
import { detached } from '../../text/lines';
import type { Coded } from '../../text/plain-columns';

function hashOf(text: string): number {
  let hash = HASH_SEED;
  for (let i = 0; i < text.length; i++) hash = hashWith(hash, text.charCodeAt(i));
  return hash ^ (hash >>> 15);
}

/**
 * A column of millions of names, as numbers in the order of first appearance.
 * It has a hash table of its own, since a Map takes twice as long for strings that were just cut from a line.
 */
export class CodedColumn {
  private readonly labels: string[] = [];
  /** Open addressing, at most half full: a label's number plus one, or 0. */
  private slots = new Int32Array(64);
  private readonly codes = new NumberList();
  private last = -1;

  push(label: string): number {
    // A gene's rows mostly follow each other.
    if (this.last < 0 || this.labels[this.last] !== label) this.last = this.codeOf(label);
    this.codes.push(this.last);
    return this.last;
  }

  finish(): Coded {
    return { labels: this.labels, codes: this.codes.finish() };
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
