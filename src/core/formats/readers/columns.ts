import { UserError } from '../../errors';
import { counted, listed } from '../../wording';
import { plainValues, question, type ReadOptions } from '../reading';
import { isBlank } from '../text/cells';
import { TERM_ID } from '../text/headings';
import { distinctShare, isHeaded, share, type Layout, type LayoutColumn } from '../text/layout';
import type { TextFile } from '../text/text-file';

type ColumnOption = Extract<keyof ReadOptions, `${string}Column`>;

const MOST_OFFERED = 300;
const MONTH = '(jan|feb|m[aä]r|mrz|apr|ma[yi]|jun|jul|aug|sep|sept|o[ck]t|nov|de[cz])';
const DATE = new RegExp(
  `^(\\d{1,2}[-/. ]+${MONTH}([-/. ]\\d{2,4})?|${MONTH}[-/ ]\\d\\d|\\d{1,2}([/.])\\d{1,2}\\5\\d{4}|\\d{4}[-/]\\d\\d[-/]\\d\\d( [\\d:]+)?|\\d\\.\\d+E\\+\\d\\d)$`,
  'i',
);

export function warnOfDates(file: TextFile, genes: Iterable<string>): void {
  const dates = new Set<string>();
  for (const gene of genes) if (DATE.test(gene)) dates.add(gene);
  if (dates.size > 0)
    file.notes.warn(
      `A spreadsheet seems to have turned ${counted(dates.size, 'gene name')} into dates or numbers (${listed([...dates], 3)}), as it does with SEPT2 and MARCH1. They will match nothing: restore them from the original file.`,
      [...dates],
    );
}

/** A spreadsheet's sum under the last record. */
export function isTotal(id: string): boolean {
  return /^(grand )?(totals?|sum):?$/i.test(id) && id !== 'sum';
}

export function holdsIntegers({ values }: LayoutColumn): boolean {
  return values.length > 0 && values.every((value) => /^\d+$/.test(value));
}

export function holdsTerms({ values }: LayoutColumn): boolean {
  return share(values.slice(0, 100), (value) => TERM_ID.test(value)) > 0.6;
}

export function holdsWords({ values }: LayoutColumn): boolean {
  return share(values, (value) => /[^,;]\s/.test(value)) > 0.2;
}

/** The numbers of rows that were since sorted or filtered, under no name and beside the real ids. */
export function holdsRowNumbers(column: LayoutColumn, { columns, hasHeader, rows }: Layout): boolean {
  const isUnnamed = hasHeader && column.index === 0 && /^(|x|no|index|unnamed0)$/.test(column.key);
  return (
    isUnnamed &&
    holdsIntegers(column) &&
    columns.some((other) => isHeaded(other, 'gene', 'id') && other.values.length === rows.length)
  );
}

/** The column that most likely names the rows. */
export function likelyIdColumn(layout: Layout, candidates = layout.columns): LayoutColumn {
  const merit = (column: LayoutColumn): number => {
    const isNamed = isHeaded(column, 'gene', 'id');
    if (holdsRowNumbers(column, layout) || column.values.length === 0) return -2;
    if (column.numeric && !(holdsIntegers(column) && (isNamed || column === candidates[0]))) return -1;
    const isFull = column.values.length >= layout.rows.length * 0.9;
    const isCategory =
      !isNamed &&
      new Set(column.values).size <= Math.min(5, column.values.length / 2) &&
      candidates.some((other) => isHeaded(other, 'gene', 'id'));
    const isFirst = column === candidates[0] && (!column.numeric || !column.key) && !isCategory;
    return (
      Number(isFull) * 3 +
      Number(column.values.length === layout.rows.length) * 0.6 -
      Number(!isNamed && column.values.length > 3 && new Set(column.values).size === 1) * 3 +
      Number(!holdsWords(column) && !holdsTerms(column)) * 2 +
      Number(isNamed || isFirst) * 2 +
      Number(isFirst && column.key !== '') +
      Number(column.key === 'gene') * 0.5 +
      (isNamed || isFirst ? 0 : distinctShare(column) - Number(column.numeric))
    );
  };
  const merits = candidates.slice(0, MOST_OFFERED).map(merit);
  const last = candidates.at(-1);
  return last && merit(last) > Math.max(...merits) ? last : candidates[merits.indexOf(Math.max(...merits))];
}

export function chooseColumn(
  file: TextFile,
  option: ColumnOption,
  label: string,
  guess: LayoutColumn,
): LayoutColumn {
  const offered = file.layout.columns.filter((column, i) => i < MOST_OFFERED || column === guess);
  const name = file.notes.choose(
    option,
    label,
    plainValues(offered.map((column) => column.name)),
    guess.name,
  );
  return offered.find((column) => column.name === name) ?? guess;
}

/** Measurements must not pass for ids, as they would in a table that has lost its row names. */
export function chooseIdColumn(file: TextFile, label: string): LayoutColumn {
  const id = chooseColumn(file, 'idColumn', label, likelyIdColumn(file.layout));
  if (file.notes.options.idColumn || !id.numeric || isHeaded(id, 'gene', 'id', 'sample')) return id;
  if (!holdsIntegers(id))
    throw question(
      {
        cause: 'Every column of this table holds numbers, so none seems to name the genes.',
        remedy: 'Save it with its row names, or choose the column of ids.',
      },
      {
        option: 'idColumn',
        label,
        values: plainValues(file.layout.columns.slice(0, MOST_OFFERED).map(({ name }) => name)),
      },
    );
  if (id.key) file.notes.warn(`The numbers in “${id.name}” were taken as the ids of the genes.`);
  return id;
}

export function chooseOptionalColumn(
  file: TextFile,
  option: ColumnOption,
  label: string,
  offered: LayoutColumn[],
  guess: LayoutColumn | undefined,
): LayoutColumn | undefined {
  const values = [{ value: '', label: 'None' }, ...plainValues(offered.map(({ name }) => name))];
  const name = file.notes.choose(option, label, values, guess?.name ?? '');
  return offered.find((column) => column.name === name);
}

export function wrongWidth(line: number, found: number, expected: number): UserError {
  return new UserError({
    place: `line ${line}`,
    cause: `This line has ${counted(found, 'cell')}, where the table has ${counted(expected, 'column')}.`,
    remedy:
      found < expected
        ? 'The file may be truncated: copy it again, or write NA for missing values.'
        : 'Put quotes around cells that hold the separator, or remove the extra cells.',
  });
}

export interface Records {
  records: string[][];
  lines: number[];
  /** The rows without an id. */
  nameless: string[][];
}

/** All records, with their lines. Those without an id are counted and left out. */
export async function readRecords(file: TextFile, id: LayoutColumn): Promise<Records> {
  const records: string[][] = [];
  const lines: number[] = [];
  const nameless: string[][] = [];
  const namelessLines: string[] = [];
  const { columns, hasHeader, rows } = file.layout;
  const header = hasHeader && columns.filter(({ key }) => key);
  await file.rows((cells, line) => {
    if (header && header.length > 0 && header.every(({ index, name }) => cells[index] === name)) return;
    if (isBlank(cells[id.index] ?? '')) {
      nameless.push(cells);
      namelessLines.push(`line ${line}`);
    } else {
      records.push(cells);
      lines.push(line);
    }
  });
  if (nameless.length > 0)
    file.notes.warn(
      `Left out ${counted(nameless.length, 'row')} with nothing in “${id.name}”.`,
      namelessLines,
    );
  if (rows.length > 1 && isTotal(records.at(-1)?.[id.index] ?? '')) {
    records.pop();
    file.notes.warn(`Left out line ${lines.pop()}, a row of totals.`);
  }
  if (records.length === 0)
    throw new UserError({
      cause: `The column “${id.name}” is empty.`,
      remedy: 'Choose the column that holds the ids.',
    });
  return { records, lines, nameless };
}

export function warnOfRepeats(file: TextFile, ids: readonly string[], consequence: string): void {
  const seen = new Set<string>();
  const repeated = new Set<string>();
  for (const id of ids) (seen.has(id) ? repeated : seen).add(id);
  if (repeated.size > 0)
    file.notes.warn(
      `More than one row has the same id, for ${counted(repeated.size, 'id')}. ${consequence}`,
      [...repeated],
    );
}

/** The name of the first dialect whose columns a table has all. */
export function dialectAmong(
  dialects: [name: string, keys: string[]][],
  { columns }: Layout,
): string | undefined {
  return dialects.find(([, keys]) => keys.every((key) => columns.some((column) => column.key === key)))?.[0];
}
