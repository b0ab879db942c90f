import { cellText, rowCount, type Table } from '../../core/table';

const CHARACTER = 6.9;
const PADDING = 18;
const SAMPLED_ROWS = 200;

/** Grid tracks that fit the first rows, and their least total. Long texts give way first, and take what is left. */
export function columnWidths(table: Table): { tracks: string; least: number } {
  const rows = Math.min(rowCount(table), SAMPLED_ROWS);
  const widths = table.columns.map((column, i) => {
    let longest = 0;
    for (let row = 0; row < rows; row++) longest = Math.max(longest, cellText(column, row).length);
    const long = column.type === 'text' && longest > 16;
    const body = column.type === 'text' ? Math.min(longest + 1, i === 0 ? 42 : 30) : Math.max(longest, 7);
    return { least: Math.ceil(Math.max(body, column.name.length + 2) * CHARACTER + PADDING), long };
  });
  const share = widths.some(({ long }) => long) ? 0.1 : 1;
  return {
    tracks: widths.map(({ least, long }) => `minmax(${least}px, ${long ? 1 : share}fr)`).join(' '),
    least: widths.reduce((sum, { least }) => sum + least, 0),
  };
}
