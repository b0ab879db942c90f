import { NumberList } from '../number-list';

/** Compressed rows: row i is `items[offsets[i]]` up to, but without, `items[offsets[i + 1]]`. */
export interface CompressedRows {
  offsets: Uint32Array;
  items: Uint32Array;
}

export function rowOf({ offsets, items }: CompressedRows, row: number): Uint32Array {
  return items.subarray(offsets[row], offsets[row + 1]);
}

export function rowSize({ offsets }: CompressedRows, row: number): number {
  return offsets[row + 1] - offsets[row];
}

/** Puts `values[i]` (or i itself) in row `keys[i]`, keeping their order. */
export function groupRows(
  rowCount: number,
  keys: ArrayLike<number>,
  values?: ArrayLike<number>,
): CompressedRows {
  const offsets = new Uint32Array(rowCount + 1);
  for (let i = 0; i < keys.length; i++) offsets[keys[i] + 1]++;
  for (let row = 0; row < rowCount; row++) offsets[row + 1] += offsets[row];
  const next = offsets.slice(0, rowCount);
  const items = new Uint32Array(keys.length);
  for (let i = 0; i < keys.length; i++) items[next[keys[i]]++] = values ? values[i] : i;
  return { offsets, items };
}

/** For each item, the rows that hold it, in rising order. */
export function transposeRows({ offsets, items }: CompressedRows, itemCount: number): CompressedRows {
  const starts = new Uint32Array(itemCount + 1);
  for (let i = 0; i < items.length; i++) starts[items[i] + 1]++;
  for (let item = 0; item < itemCount; item++) starts[item + 1] += starts[item];
  const next = starts.slice(0, itemCount);
  const rows = new Uint32Array(items.length);
  for (let row = 0; row + 1 < offsets.length; row++) {
    for (let i = offsets[row], end = offsets[row + 1]; i < end; i++) rows[next[items[i]]++] = row;
  }
  return { offsets: starts, items: rows };
}

/** Fills rows one after the other, when their sizes are not known beforehand. */
export class RowsBuilder {
  private readonly items: NumberList;
  private readonly offsets = new NumberList();

  /** `room` is a guess at the number of items. */
  constructor(room?: number) {
    this.items = new NumberList(room);
    this.offsets.push(0);
  }

  add(item: number): void {
    this.items.push(item);
  }

  addAll(items: Uint32Array): void {
    this.items.append(items);
  }

  endRow(): void {
    this.offsets.push(this.items.length);
  }

  finish(): CompressedRows {
    return { offsets: this.offsets.finish(), items: this.items.finish() };
  }
}
