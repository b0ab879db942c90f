import { rowCount, type Column, type Table } from '../../table';
import { TextBuffer, type EncodedTexts } from './text-buffer';

const ROWS_PER_PIECE = 2048;
const [TAB, NEWLINE] = [9, 10];

/** A spreadsheet runs a cell that starts with one of these as a formula; an apostrophe keeps it text. */
export function tsvCell(text: string): string {
  if (!/^[=+\-@]|["\t\r\n]/.test(text)) return text;
  const inert = /^[=+\-@]./.test(text) && Number.isNaN(Number(text)) ? `'${text}` : text;
  return /["\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

function asNumber(value: number): string {
  if (Number.isFinite(value)) return String(value);
  return Number.isNaN(value) ? 'NA' : value > 0 ? 'Inf' : '-Inf';
}

// Classes, not closures, so that V8 inlines `write`. That counts for a table of a million edges.
interface Cells {
  write(row: number, out: TextBuffer): void;
}

class CodedCells implements Cells {
  private readonly texts: EncodedTexts;

  constructor(
    values: readonly string[],
    private readonly codes: ArrayLike<number>,
  ) {
    this.texts = TextBuffer.encode(values.map(tsvCell));
  }

  write(row: number, out: TextBuffer): void {
    out.encoded(this.texts, this.codes[row]);
  }
}

class TextCells implements Cells {
  constructor(private readonly values: readonly string[]) {}

  write(row: number, out: TextBuffer): void {
    out.text(tsvCell(this.values[row] ?? ''));
  }
}

/** Neighbouring rows often repeat a value, whose digits are slow to make. */
class NumberCells implements Cells {
  private last = NaN;
  private text = 'NA';

  constructor(private readonly values: ArrayLike<number>) {}

  write(row: number, out: TextBuffer): void {
    const value = this.values[row];
    if (out.shortNumber(value)) return;
    if (value !== this.last) this.text = asNumber((this.last = value));
    out.text(this.text);
  }
}

function cellsOf(column: Column): Cells {
  if (column.type !== 'text') return new NumberCells(column.values);
  return column.codes ? new CodedCells(column.values, column.codes) : new TextCells(column.values);
}

/** A header and the rows, in pieces, so that no table has to fit in one string. */
export function* writeTsv(table: Table): Generator<string> {
  const out = new TextBuffer();
  const cells = table.columns.map(cellsOf);
  const writeRows = (from: number, to: number): string => {
    for (let row = from; row < to; row++) {
      for (let i = 0; i < cells.length; i++) {
        cells[i].write(row, out);
        out.letter(i + 1 < cells.length ? TAB : NEWLINE);
      }
    }
    return out.take();
  };
  const rows = rowCount(table);
  yield `${table.columns.map((column) => tsvCell(column.name)).join('\t')}\n`;
  for (let start = 0; start < rows; start += ROWS_PER_PIECE)
    yield writeRows(start, Math.min(rows, start + ROWS_PER_PIECE));
}
