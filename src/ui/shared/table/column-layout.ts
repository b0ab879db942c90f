import { textWidth } from '../../../core/drawing/style';
import { cellText, rowCount, titleOf, type Column, type Table } from '../../../core/table';

// The cells' 12 pixels, with room for a system font that is wider than Arial.
const CELL_SIZE = 12.8;
const HEADING_SIZE = 13.4;
const PADDING = 13;
const ARROW = 12;
const SAMPLED_ROWS = 200;
const LEAST_NUMBER = { integer: '0,000', number: '-0.000', p: '0.0e-000' };
const LONG_TEXT = 130;
const LONGEST_TEXT = 440;
/** Of the table's width, in per cent: the most that a long text takes while other columns are out of sight. */
const TEXT_SHARE = 31;

export interface ColumnLayout {
  /** For `grid-template-columns`. */
  tracks: string;
  /** Each heading's one or two lines. */
  headings: string[][];
  /** The first column of long texts, which may take two lines unless it lists genes; or -1. */
  wrapped: number;
}

const widest = (texts: string[], size: number): number =>
  Math.ceil(Math.max(0, ...texts.map((text) => textWidth(text, size))));

/** A heading that is wider than its cells breaks after the separator that leaves it narrowest. */
function headingLines(name: string, room: number): string[] {
  if (textWidth(name, HEADING_SIZE) <= room) return [name];
  // A colon or a dot parts a table's name from its column's, so it is the best place.
  return [
    ...name.matchAll(name.includes(': ') ? /(?<=:) /g : /\.\D/.test(name) ? /\.(?=\D)/g : /[_ ](?=\D)/g),
  ]
    .map(({ index }) => [name.slice(0, index + 1), name.slice(index + 1)])
    .reduce((a, b) => (widest(b, HEADING_SIZE) < widest(a, HEADING_SIZE) ? b : a), [name]);
}

function cellsWidth(column: Column, rows: number): number {
  const texts = Array.from({ length: rows }, (_, row) => cellText(column, row).slice(0, 100));
  return widest(column.type === 'text' ? texts : [...texts, LEAST_NUMBER[column.type]], CELL_SIZE);
}

/** Columns as narrow as their first rows allow. Long texts give way first, and spare room is shared in proportion. */
export function columnLayout(table: Table, sortedBy?: string): ColumnLayout {
  const rows = Math.min(rowCount(table), SAMPLED_ROWS);
  const columns = table.columns.map((column) => {
    const cells = cellsWidth(column, rows);
    const lines = headingLines(titleOf(column), Math.max(cells, 64));
    const heading = widest(lines, HEADING_SIZE) + PADDING + (column.name === sortedBy ? ARROW : 0);
    return { lines, heading, full: Math.max(cells + PADDING, heading), long: cells > LONG_TEXT };
  });
  const tracks = columns.map(({ heading, full, long }) =>
    long
      ? `minmax(clamp(${Math.max(heading, LONG_TEXT)}px, ${TEXT_SHARE}cqw, ${Math.min(full, LONGEST_TEXT)}px), ${full}fr)`
      : `minmax(${full}px, ${full}fr)`,
  );
  return {
    tracks: tracks.join(' '),
    headings: columns.map(({ lines }) => lines),
    wrapped: columns.findIndex(({ long }, i) => long && table.columns[i].name !== 'genes'),
  };
}
