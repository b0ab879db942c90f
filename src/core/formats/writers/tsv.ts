import { rowCount, type Column, type Table } from '../../table';
import { TextBuffer } from './text-buffer';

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

/** Gives the way to write a row's cell. Neighbouring rows often repeat a value, whose digits are slow to make. */
function cellWriter(column: Column, out: TextBuffer): (row: number) => void {
  if (column.type === 'text') {
    const { codes } = column;
    const texts = column.values.map(tsvCell);
    return (row) => out.text(texts[codes ? codes[row] : row] ?? '');
  }
  const { values } = column;
  let last = NaN;
  let text = 'NA';
  return (row) => {
    if (!out.shortNumber(values[row]))
      out.text(values[row] === last ? text : (text = asNumber((last = values[row]))));
  };
}

/** A header and the rows, in pieces, so that no table has to fit in one string. */
export function* writeTsv(table: Table): Generator<string> {
  const out = new TextBuffer();
  const cells = table.columns.map((column) => cellWriter(column, out));
  const writeRows = (from: number, to: number): string => {
    for (let row = from; row < to; row++) {
      for (let i = 0; i < cells.length; i++) {
        cells[i](row);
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
