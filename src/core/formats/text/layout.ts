import { UserError } from '../../errors';
import { formatCount } from '../../wording';
import { LIMITS } from '../limits';
import type { ReadOptions } from '../reading';
import {
  detectDecimal,
  isBlank,
  isComment,
  isMissing,
  isNumber,
  splitLine,
  type Decimal,
  type Delimiter,
} from './cells';
import { detectDelimiter } from './delimiter';
import { findHeader, type HeadRow } from './header';
import { headingKey, HEADINGS, type Heading } from './headings';

const SAMPLE_CELLS = 8000;

export interface LayoutColumn {
  index: number;
  /** Distinct within the file; "Column 3" where the file gives none. */
  name: string;
  /** See `headingKey`; '' where the file gives no name. */
  key: string;
  /** The cells of the first rows, without the blank ones. */
  values: string[];
  numeric: boolean;
}

/** How a text is a table, as judged from its first lines. */
export interface Layout {
  delimiter: Delimiter;
  decimal: Decimal;
  hasHeader: boolean;
  /** Without those that have neither a name nor values. */
  columns: LayoutColumn[];
  /** The number of cells in a full row. */
  width: number;
  /** The first records. */
  rows: string[][];
  /** The first lines as cells, titles and header too. */
  allRows: string[][];
  /** The line of the first record, counted from 1. */
  firstLine: number;
  /** Titles and the like, which are neither header nor records. */
  skipped: string[];
}

export function share<T>(values: readonly T[], test: (value: T) => boolean): number {
  return values.length === 0 ? 0 : values.filter(test).length / values.length;
}

export function distinctShare({ values }: LayoutColumn): number {
  return values.length === 0 ? 0 : new Set(values).size / values.length;
}

export function isHeaded(column: LayoutColumn, ...headings: Heading[]): boolean {
  return headings.some((heading) => HEADINGS[heading].test(column.key));
}

/** Numbers the repeats: a, a (2), a (3). */
export function distinctNames(names: readonly string[]): string[] {
  const taken = new Set<string>();
  const repeats = new Map<string, number>();
  return names.map((name) => {
    let distinct = name;
    while (taken.has(distinct)) {
      repeats.set(name, (repeats.get(name) ?? 1) + 1);
      distinct = `${name} (${repeats.get(name)})`;
    }
    taken.add(distinct);
    return distinct;
  });
}

function splitHead(lines: string[], delimiter: Delimiter, firstLine: number): HeadRow[] {
  const rows: HeadRow[] = [];
  let cellCount = 0;
  let afterGap = false;
  for (const [i, text] of lines.entries()) {
    const cells = splitLine(text, delimiter);
    const filled = cells.filter(Boolean).length;
    if (cells.length > LIMITS.columns)
      throw new UserError({
        place: `line ${firstLine + i}`,
        cause: `This line has more than the limit of ${formatCount(LIMITS.columns)} columns.`,
        remedy: 'Keep the columns that you need.',
      });
    if (filled > 0) rows.push({ line: firstLine + i, cells, filled, comment: isComment(text), afterGap });
    afterGap = filled === 0;
    if (!isComment(text)) cellCount += cells.length;
    if (cellCount > SAMPLE_CELLS && i > 28) break;
  }
  return rows;
}

export function detectLayout(lines: string[], options: ReadOptions, firstLine = 1): Layout {
  const stated = /^"?sep=([,;])/i.exec(lines[0] ?? '')?.[1];
  const content = lines.filter((line) => /\S/.test(line) && !isComment(line));
  const delimiter =
    options.delimiter ?? (stated ? (stated === ',' ? 'comma' : 'semicolon') : detectDelimiter(content));
  const head = splitHead(lines, delimiter, firstLine);
  const { header, body, skipped } = findHeader(head, options.header);
  const rows = body.map(({ cells }) => cells);
  const width = header?.length ?? Math.max(0, ...rows.map((cells) => cells.length));
  const names = distinctNames(Array.from({ length: width }, (_, i) => header?.[i] || `Column ${i + 1}`));
  const columns = names
    .map((name, index): LayoutColumn => {
      const values = rows.map((cells) => cells[index] ?? '').filter((cell) => !isBlank(cell));
      const present = values.slice(0, 40).filter((cell) => !isMissing(cell));
      // A few numbers at the ends of long lines are part of a text.
      const isCommon = header !== undefined || share(rows, (cells) => index < cells.length) > 0.5;
      return {
        index,
        name,
        key: headingKey(header?.[index] ?? ''),
        values,
        numeric: isCommon && share(present, isNumber) > 0.6,
      };
    })
    .filter(({ index }) => header?.[index] || rows.some((cells) => cells[index]));
  const numbers = columns.flatMap(({ numeric, values }) => (numeric ? values : []));
  return {
    delimiter,
    decimal: options.decimal ?? detectDecimal(numbers, delimiter),
    hasHeader: header !== undefined,
    columns,
    width,
    rows,
    allRows: head.filter(({ comment }) => !comment).map(({ cells }) => cells),
    firstLine: body[0]?.line ?? firstLine + lines.length,
    skipped: skipped.map(({ cells }) => cells.filter(Boolean).join(' ').slice(0, 200)),
  };
}
