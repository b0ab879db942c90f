import { UserError } from '../../errors';
import { counted, listed } from '../../wording';
import {
  plainValues,
  question,
  type Alternative,
  type Choice,
  type ReadOptions,
  type TakenColumns,
} from '../reading';
import { TERM_ID } from '../text/headings';
import {
  distinctShare,
  holdsIntegers,
  isHeaded,
  share,
  type Layout,
  type LayoutColumn,
} from '../text/layout';
import type { TextFile } from '../text/text-file';

type ColumnOption = Extract<keyof ReadOptions, `${string}Column`>;

const TAKEN: Partial<Record<ColumnOption, keyof TakenColumns>> = {
  idColumn: 'id',
  pColumn: 'p',
  adjustedPColumn: 'adjustedP',
  foldChangeColumn: 'foldChange',
  statisticColumn: 'statistic',
  groupColumn: 'group',
};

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

/** "UniProtKB:P12345" gives "P12345", and "MGI:MGI:88039" gives "MGI:88039". */
export const withoutDatabase = (id: string): string => id.slice(id.indexOf(':') + 1);

/** A spreadsheet's sum under the last record. */
export function isTotal(id: string): boolean {
  return /^(grand )?(totals?|sum):?$/i.test(id) && id !== 'sum';
}

/** Whether the cells are 1, 2, 3 and so on, or start from 0. */
export function countsRows({ values }: LayoutColumn): boolean {
  return (
    values.length > 4 &&
    /^[01]$/.test(values[0]) &&
    values.every((value, i) => value === String(Number(values[0]) + i))
  );
}

export function holdsTerms({ values }: LayoutColumn): boolean {
  return share(values.slice(0, 100), (value) => TERM_ID.test(value)) > 0.6;
}

export function holdsWords({ values }: LayoutColumn): boolean {
  return share(values, (value) => /[^,;]\s/.test(value)) > 0.2;
}

/**
 * Whether this is an unnamed first column of row numbers, beside the real ids. They may be out of order or have
 * gaps.
 */
export function holdsRowNumbers(column: LayoutColumn, { columns, hasHeader, rows }: Layout): boolean {
  const isUnnamed = hasHeader && column.index === 0 && /^(|x|no|index|unnamed0)$/.test(column.key);
  return (
    isUnnamed &&
    holdsIntegers(column) &&
    columns.some((other) => isHeaded(other, 'gene', 'id') && other.values.length === rows.length)
  );
}

const idColumns = new WeakMap<Layout, LayoutColumn>();

/** The column that most likely names the rows. */
export function likelyIdColumn(layout: Layout, candidates?: LayoutColumn[]): LayoutColumn {
  if (candidates) return bestIdColumn(layout, candidates);
  const id = idColumns.get(layout) ?? bestIdColumn(layout, layout.columns);
  idColumns.set(layout, id);
  return id;
}

function bestIdColumn(layout: Layout, candidates: LayoutColumn[]): LayoutColumn {
  const merit = (column: LayoutColumn): number => {
    const isNamed = isHeaded(column, 'gene', 'id');
    if (holdsRowNumbers(column, layout) || column.values.length === 0) return -2;
    if (column.numeric && !(holdsIntegers(column) && (isNamed || column === candidates[0]))) return -1;
    // Such as a chromosome, or ballgown's "feature", which is "gene" in every row.
    const isNoId = isHeaded(column, 'position') || (column.key === 'feature' && distinctShare(column) < 0.3);
    if (isNoId && candidates.some((other) => other !== column && isHeaded(other, 'gene', 'id'))) return -0.5;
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
  return pick(file, option, label, offered, guess, []) ?? guess;
}

function pick(
  { notes }: TextFile,
  option: ColumnOption,
  label: string,
  offered: LayoutColumn[],
  guess: LayoutColumn | undefined,
  others: Choice['values'],
): LayoutColumn | undefined {
  const stated = notes.options[option];
  if (stated) notes.options[option] = presentName(stated, offered);
  const name = notes.choose(
    option,
    label,
    [...others, ...plainValues(offered.map(({ name }) => name))],
    guess?.name ?? '',
  );
  const role = TAKEN[option];
  if (role && name) notes.columns[role] = name;
  return offered.find((column) => column.name === name);
}

/** Any column may be called by its place, as "Column 3". */
export function presentName(stated: string, columns: LayoutColumn[]): string {
  if (!stated.startsWith('Column ') || columns.some(({ name }) => name === stated)) return stated;
  return columns.find(({ index }) => stated === `Column ${index + 1}`)?.name ?? stated;
}

/** The other columns that could name the rows. */
export function otherIdColumns({ columns, rows }: Layout, id: LayoutColumn): Alternative[] {
  return columns
    .slice(0, MOST_OFFERED)
    .filter(
      (column) =>
        column !== id &&
        (!column.numeric || isHeaded(column, 'gene', 'id')) &&
        !holdsWords(column) &&
        column.values.length > rows.length / 2 &&
        distinctShare(column) > 0.5,
    )
    .slice(0, 2)
    .map(({ name }) => ({ label: `Take the ids from “${name}”`, options: { idColumn: name } }));
}

/** Ids are mostly distinct, and are neither row numbers nor sentences. `keys` has one for each row. */
export function checkIds(
  file: TextFile,
  id: LayoutColumn,
  keys: readonly string[],
  ...others: Alternative[]
): void {
  const { notes, layout } = file;
  if (notes.options.idColumn) return;
  const judged = keys.slice(0, 20_000);
  const distinct = new Set(judged).size;
  const isNamed = isHeaded(id, 'gene', 'id');
  const fault =
    judged.length > 3 && distinct <= judged.length * (isNamed ? 0.3 : 0.5)
      ? `has only ${counted(distinct, 'distinct value')} in ${counted(judged.length, 'row')}`
      : countsRows(id)
        ? 'seems to number the rows'
        : !isNamed && share(id.values, (value) => /\w \w/.test(value)) > 0.5
          ? 'holds words'
          : !isNamed && id.key && id.numeric
            ? 'holds numbers, which may be measurements'
            : undefined;
  if (fault)
    notes.doubt(
      `“${id.name}” was taken for the ids, but it ${fault}.`,
      ...otherIdColumns(layout, id),
      ...others,
    );
}

/** Measurements must not pass for ids, as they would in a table that has lost its row names. */
export function chooseIdColumn(file: TextFile, label: string, known?: LayoutColumn): LayoutColumn {
  const id = chooseColumn(file, 'idColumn', label, known ?? likelyIdColumn(file.layout));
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
  return id;
}

export function chooseOptionalColumn(
  file: TextFile,
  option: ColumnOption,
  label: string,
  offered: LayoutColumn[],
  guess: LayoutColumn | undefined,
): LayoutColumn | undefined {
  return pick(file, option, label, offered, guess, [{ value: '', label: 'None' }]);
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
