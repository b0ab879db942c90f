import { cellAt, rowCount, type Table } from '../table';

const ROWS_PER_PIECE = 4096;

/** A spreadsheet runs a cell that starts with one of these as a formula; an apostrophe keeps it text. */
function asText(text: string): string {
  const inert = /^[=+\-@]./.test(text) && Number.isNaN(Number(text)) ? `'${text}` : text;
  return /["\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

function asNumber(value: number): string {
  if (Number.isFinite(value)) return String(value);
  return Number.isNaN(value) ? 'NA' : value > 0 ? 'Inf' : '-Inf';
}

/** A header and the rows, in pieces, so that no table has to fit in one string. */
export function* writeTsv(table: Table): Generator<string> {
  const columns = table.columns.map((column) =>
    column.type === 'text' ? { ...column, values: column.values.map(asText) } : column,
  );
  const rows = rowCount(table);
  let piece = `${columns.map((column) => asText(column.name)).join('\t')}\n`;
  for (let row = 0; row < rows; row++) {
    for (let i = 0; i < columns.length; i++) {
      const cell = cellAt(columns[i], row);
      piece += (typeof cell === 'string' ? cell : asNumber(cell)) + (i + 1 < columns.length ? '\t' : '\n');
    }
    if ((row + 1) % ROWS_PER_PIECE === 0) {
      yield piece;
      piece = '';
    }
  }
  yield piece;
}
