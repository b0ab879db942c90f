/** Whole numbers from 0 up, when their count is not known beforehand. */
export class NumberList {
  length = 0;
  private items: Uint32Array;

  /** Room that is never written to costs nothing, so a generous guess saves copying. */
  constructor(room = 1024) {
    this.items = new Uint32Array(Math.max(1, room));
  }

  push(item: number): void {
    if (this.length === this.items.length) this.grow(1);
    this.items[this.length++] = item;
  }

  append(items: Uint32Array): void {
    if (this.length + items.length > this.items.length) this.grow(items.length);
    this.items.set(items, this.length);
    this.length += items.length;
  }

  finish(): Uint32Array {
    return this.items.subarray(0, this.length);
  }

  private grow(more: number): void {
    const grown = new Uint32Array(2 * (this.length + more));
    grown.set(this.finish());
    this.items = grown;
  }
}
