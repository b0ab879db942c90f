import { rowCount, type Column, type Table } from '../../table';

const ROWS_PER_PIECE = 1024;

/** A spreadsheet runs a cell that starts with one of these as a formula; an apostrophe keeps it text. */
function asText(text: string): string {
  if (!/^[=+\-@]|["\t\r\n]/.test(text)) return text;
  const inert = /^[=+\-@]./.test(text) && Number.isNaN(Number(text)) ? `'${text}` : text;
  return /["\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

function asNumber(value: number): string {
  if (Number.isFinite(value)) return String(value);
  return Number.isNaN(value) ? 'NA' : value > 0 ? 'Inf' : '-Inf';
}

/** Neighbouring rows often repeat a value, and turning a number into digits is the slow part. */
function cellsOf(column: Column): (row: number) => string {
  if (column.type === 'text') {
    const { codes } = column;
    const texts = column.values.map(asText);
    return (row) => texts[codes ? codes[row] : row];
  }
  const { values } = column;
  let last = NaN;
  let text = 'NA';
  return (row) => (values[row] === last ? text : (text = asNumber((last = values[row]))));
}

/** A header and the rows, in pieces, so that no table has to fit in one string. */
export function* writeTsv(table: Table): Generator<string> {
  const columns = table.columns.map(cellsOf);
  const rows = rowCount(table);
  const cells = table.columns.map((column) => asText(column.name));
  yield `${cells.join('\t')}\n`;
  for (let start = 0; start < rows; start += ROWS_PER_PIECE) {
    const lines: string[] = [];
    for (let row = start; row < rows && row < start + ROWS_PER_PIECE; row++) {
      for (let i = 0; i < columns.length; i++) cells[i] = columns[i](row);
      lines.push(cells.join('\t'));
    }
    lines.push('');
    yield lines.join('\n');
  }
}
