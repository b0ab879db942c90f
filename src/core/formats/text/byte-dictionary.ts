import { NEWLINE } from './lines';

/** Random in each run, so that nobody can craft a file whose hashes all collide. */
export const HASH_SEED = (Math.random() * 2 ** 30) | 0;

/** FNV-1a, one sign further. */
export const hashWith = (hash: number, sign: number): number => Math.imul(hash ^ sign, 0x01000193);

function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = HASH_SEED;
  for (let i = start; i < end; i++) hash = hashWith(hash, bytes[i]);
  return hash ^ (hash >>> 15);
}

/** Pieces of a file, each kept as a line, so that all can be decoded at once. */
export class ByteLines {
  length = 0;
  store: Uint8Array;

  /** Room that is never written to costs nothing. */
  constructor(room: number) {
    this.store = new Uint8Array(room);
  }

  add(bytes: Uint8Array, start: number, end: number): void {
    if (this.length + end - start >= this.store.length) this.grow(end - start);
    const { store } = this;
    let at = this.length;
    for (let i = start; i < end; i++) store[at++] = bytes[i];
    store[at] = NEWLINE;
    this.length = at + 1;
  }

  bytes(): Uint8Array {
    return this.store.subarray(0, this.length);
  }

  private grow(more: number): void {
    const old = this.bytes();
    this.store = new Uint8Array(2 * (old.length + more + 1));
    this.store.set(old);
  }
}

/** Numbers pieces of lines in the order of first appearance, without making a string of any. */
export class ByteDictionary {
  private size = 0;
  private readonly pieces: ByteLines;
  private starts: Int32Array;
  /** Open addressing, at most half full: a piece's number plus one, or 0. */
  private slots: Int32Array;

  /** There is room for 2 to the power of `bits` pieces at first. */
  constructor(bits: number, first: readonly string[] = []) {
    this.pieces = new ByteLines(16 << bits);
    this.starts = new Int32Array((1 << bits) + 1);
    this.slots = new Int32Array(2 << bits);
    for (const text of first) this.codeOfText(text);
  }

  codeOf(bytes: Uint8Array, start: number, end: number): number {
    const { slots, starts } = this;
    const { store } = this.pieces;
    const mask = slots.length - 1;
    let slot = hashOf(bytes, start, end) & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const code = slots[slot] - 1;
      let at = starts[code];
      let i = start;
      for (; i < end && store[at] === bytes[i]; i++) at++;
      if (i === end && store[at] === NEWLINE) return code;
    }
    this.pieces.add(bytes, start, end);
    slots[slot] = ++this.size;
    starts[this.size] = this.pieces.length;
    if (2 * this.size === slots.length) this.grow();
    return this.size - 1;
  }

  codeOfText(text: string): number {
    const bytes = new TextEncoder().encode(text);
    return this.codeOf(bytes, 0, bytes.length);
  }

  /** All pieces in the order of their numbers, each as a line. */
  bytes(): Uint8Array {
    return this.pieces.bytes();
  }

  private grow(): void {
    const { starts } = this;
    const slots = (this.slots = new Int32Array(4 * this.size));
    const mask = slots.length - 1;
    for (let code = 0; code < this.size; code++) {
      let slot = hashOf(this.pieces.store, starts[code], starts[code + 1] - 1) & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = code + 1;
    }
    this.starts = new Int32Array(2 * this.size + 1);
    this.starts.set(starts);
  }
}
