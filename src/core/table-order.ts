import { indicesBelow } from './indices';
import { rowCount, type Column, type Table, type TextColumn } from './table';

export interface Sorting {
  column: string;
  descending?: boolean;
}

const NATURAL = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });

function perRow<T>({ codes }: TextColumn, perValue: ArrayLike<T>): (row: number) => T {
  return codes ? (row) => perValue[codes[row]] : (row) => perValue[row];
}

function sortKey(column: Column): (row: number) => number {
  if (column.type !== 'text') return (row) => column.values[row];
  const { values } = column;
  const rank = new Float64Array(values.length);
  const order = indicesBelow(values.length).sort((a, b) => NATURAL.compare(values[a], values[b]));
  order.forEach((value, place) => (rank[value] = values[value] === '' ? NaN : place));
  return perRow(column, rank);
}

/** The rows whose texts hold every word of `filter`, in order. Missing values come last either way. */
export function shownRows(table: Table, filter: string, sorting?: Sorting): Uint32Array {
  let rows = indicesBelow(rowCount(table));
  const texts = table.columns.filter((column) => column.type === 'text');
  for (const word of filter.toLowerCase().split(/\s+/).filter(Boolean)) {
    const holders = texts.map((column) =>
      perRow(
        column,
        column.values.map((text) => text.toLowerCase().includes(word)),
      ),
    );
    rows = rows.filter((row) => holders.some((holds) => holds(row)));
  }
  const column = table.columns.find(({ name }) => name === sorting?.column);
  if (!column) return rows;
  const key = sortKey(column);
  const direction = sorting?.descending ? -1 : 1;
  return rows.sort((a, b) => {
    const x = key(a);
    const y = key(b);
    return direction * (x - y) || Number(Number.isNaN(x)) - Number(Number.isNaN(y)) || a - b;
  });
}
