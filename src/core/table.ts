import { indicesBelow } from './indices';
import { formatCount, formatNumber, formatP } from './wording';

interface Heading {
  /** As files have it. */
  name: string;
  /** As the screen has it, where that is in plainer words. */
  title?: string;
  /** One line that explains the column. */
  hint?: string;
}

/** With `codes`, row i holds `values[codes[i]]`, which keeps millions of repeated names small. */
export interface TextColumn extends Heading {
  type: 'text';
  values: readonly string[];
  codes?: Uint32Array;
}

/** NaN is a missing value. The type decides only how a number is shown: files get every digit. */
export interface NumberColumn extends Heading {
  type: 'integer' | 'number' | 'p';
  values: ArrayLike<number>;
}

export type Column = TextColumn | NumberColumn;

/** Columns of equal length: what every view shows and every export writes. */
export interface Table {
  columns: Column[];
}

export function textColumn(name: string, values: readonly string[], hint?: string): TextColumn {
  return { name, type: 'text', values, hint };
}

export function numberColumn(
  name: string,
  type: NumberColumn['type'],
  values: ArrayLike<number>,
  hint?: string,
): NumberColumn {
  return { name, type, values, hint };
}

export const titleOf = ({ title, name }: Heading): string => title ?? name;

/** A column's title on screen, and its explanation where it has none yet, by its name in files. */
export type Titles = Record<string, string | [title: string, hint: string]>;

export function titled({ columns }: Table, titles: Titles): Table {
  return {
    columns: columns.map((column) => {
      const [title, hint] = Object.hasOwn(titles, column.name) ? [titles[column.name]].flat() : [];
      return title ? { ...column, title, hint: hint ?? column.hint } : column;
    }),
  };
}

export function rowCount({ columns }: Table): number {
  if (columns.length === 0) return 0;
  const [first] = columns;
  return first.type === 'text' && first.codes ? first.codes.length : first.values.length;
}

export function cellAt(column: Column, row: number): string | number {
  return column.type === 'text' && column.codes ? column.values[column.codes[row]] : column.values[row];
}

/** A cell as it is shown. */
export function cellText(column: Column, row: number): string {
  const cell = cellAt(column, row);
  if (typeof cell === 'string') return cell;
  if (column.type === 'p') return formatP(cell);
  return column.type === 'integer' && Number.isFinite(cell) ? formatCount(cell) : formatNumber(cell);
}

export function takeRows(table: Table, rows: ArrayLike<number>): Table {
  return {
    columns: table.columns.map((column): Column => {
      if (column.type !== 'text')
        return { ...column, values: Float64Array.from(rows, (i) => column.values[i]) };
      const { codes, values } = column;
      return codes
        ? { ...column, codes: Uint32Array.from(rows, (i) => codes[i]) }
        : { ...column, values: Array.from(rows, (i) => values[i]) };
    }),
  };
}

/** An object for each row, by the columns' names. */
export function tableRecords(table: Table): Record<string, string | number>[] {
  return Array.from({ length: rowCount(table) }, (_, row) =>
    Object.fromEntries(table.columns.map((column) => [column.name, cellAt(column, row)])),
  );
}

/** A column with a cell for each of `rows`. */
export function textsOf<Row>(
  rows: ArrayLike<Row>,
  name: string,
  cell: (row: Row, i: number) => string,
  hint?: string,
): TextColumn {
  const values = new Array<string>(rows.length);
  for (let i = 0; i < rows.length; i++) values[i] = cell(rows[i], i);
  return textColumn(name, values, hint);
}

export function numbersOf<Row>(
  rows: ArrayLike<Row>,
  name: string,
  type: NumberColumn['type'],
  cell: (row: Row, i: number) => number,
  hint?: string,
): NumberColumn {
  const values = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) values[i] = cell(rows[i], i);
  return numberColumn(name, type, values, hint);
}

export function firstRows(table: Table, most: number): Table {
  return takeRows(table, indicesBelow(Math.min(most, rowCount(table))));
}
