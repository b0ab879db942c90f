import { UserError } from '../../../errors';
import type { GeneTable } from '../../../genes/gene-table';
import { firstRows, numberColumn, textColumn, textsOf, type Column } from '../../../table';
import { counted } from '../../../wording';
import type { Format } from '../../format';
import { plainValues, PREVIEW_ROWS, type Parsed } from '../../reading';
import { stemOf } from '../../source';
import { isBlank } from '../../text/cells';
import { isHeaded, type LayoutColumn } from '../../text/layout';
import { labelled } from '../../text/notes';
import type { TextFile } from '../../text/text-file';
import {
  chooseIdColumn,
  holdsIntegers,
  holdsRowNumbers,
  likelyIdColumn,
  readRecords,
  warnOfDates,
  warnOfRepeats,
  wrongWidth,
  type Records,
} from '../columns';
import { chooseRoles, groupsOf } from './deg-choices';
import {
  dialectOf,
  FOLD_SCALES,
  holdsProbabilities,
  likelyScale,
  namedRoles,
  toLog2,
  unnamedRoles,
  withGalaxyNames,
  type Roles,
} from './deg-roles';

function readColumn(file: TextFile, column: LayoutColumn, { records, lines }: Records, roles: Roles): Column {
  const cells = records.map((record) => record[column.index] ?? '');
  const hasRole = Object.values(roles).includes(column);
  const isText =
    !hasRole &&
    (!column.numeric ||
      isHeaded(column, 'gene', 'id') ||
      cells.some((cell) => file.numberIfAny(cell) === undefined));
  if (isText) return textsOf(cells, column.name, (cell) => (isBlank(cell) ? '' : cell));
  // Cuffdiff writes the greatest double for infinity.
  const values = Float64Array.from(cells, (cell, i) => file.number(cell, lines[i], column)).map((value) =>
    Math.abs(value) > 1.79e308 ? value * Infinity : value,
  );
  if (column !== roles.p && column !== roles.adjustedP)
    return numberColumn(
      column.name,
      holdsIntegers(column) && values.every(Number.isInteger) ? 'integer' : 'number',
      values,
    );
  const wrong = values.findIndex((value) => value < 0 || value > 1);
  if (wrong >= 0)
    throw new UserError({
      place: `line ${lines[wrong]}, column “${column.name}”`,
      cause: `${cells[wrong]} cannot be a p-value, which lies between 0 and 1.`,
      remedy: 'Correct the cell, or choose another column for the p-values.',
    });
  return numberColumn(column.name, 'p', values);
}

/** A row of another width has its numbers in the wrong columns, or is cut off. */
function checkWidths(file: TextFile, { records, lines }: Records, roles: Roles): void {
  const { width, delimiter } = file.layout;
  const needed = Math.max(...Object.values(roles).map((column?: LayoutColumn) => column?.index ?? 0)) + 1;
  const short: string[] = [];
  records.forEach((cells, i) => {
    const isCut = cells.length < needed && (i === records.length - 1 || delimiter === 'space');
    if (isCut || cells.findLastIndex(Boolean) >= width) throw wrongWidth(lines[i], cells.length, width);
    if (cells.length < needed) short.push(`line ${lines[i]}`);
  });
  if (short.length > 0)
    file.notes.warn(`Took the absent cells of ${counted(short.length, 'short row')} as missing.`, short);
}

function addLogFoldChange(file: TextFile, table: GeneTable, column: LayoutColumn, lines: number[]): void {
  const values = table.columns.find(({ name }) => name === column.name)?.values as Float64Array;
  const scale = file.notes.choose(
    'foldScale',
    'The fold change is',
    labelled(FOLD_SCALES),
    likelyScale(column, values),
  );
  const name = scale === 'log2' ? column.name : `log2 fold change (from ${column.name})`;
  table.roles.logFoldChange = name;
  if (scale !== 'log2')
    table.columns.push(numberColumn(name, 'number', toLog2(values, scale, column.name, lines)));
  if (!file.notes.options.foldScale && (scale !== 'log2' || !/log|^l/.test(column.key)))
    file.notes.warn(
      `“${column.name}” was taken as ${FOLD_SCALES[scale]}${scale === 'log2' ? '' : ', and converted to log2'}.`,
    );
}

async function readScores(file: TextFile): Promise<Parsed<'deg'>> {
  const layout = file.useLayout(withGalaxyNames(file.layout));
  const id = chooseIdColumn(file, 'Gene ids');
  const roles = chooseRoles(file, id);
  let read = await readRecords(file, id);
  checkWidths(file, read, roles);
  let groups = groupsOf(file, id, read.records);
  if (groups) {
    const [all, names] = [groups, [...new Set(groups)]];
    const kept = file.notes.choose(
      'group',
      'Keep',
      [{ value: '', label: 'All of them' }, ...plainValues(names)],
      '',
    );
    const isKept = (_: unknown, i: number): boolean => all[i] === kept;
    if (kept)
      [read, groups] = [
        { records: read.records.filter(isKept), lines: read.lines.filter(isKept), nameless: [] },
        undefined,
      ];
    else
      file.notes.warn(
        `This table holds ${names.length} comparisons or clusters. Each gives its own list; to rank or colour by one, keep only that one.`,
        names,
      );
  }
  const others = layout.columns.filter((column) => column !== id && !holdsRowNumbers(column, layout));
  const columns: Column[] = [];
  for (const column of others) {
    await file.task.checkpoint();
    columns.push(readColumn(file, column, read, roles));
  }
  if (columns.every(({ type }) => type === 'text'))
    throw new UserError({
      cause: 'No column of this file holds scores.',
      remedy: 'If it only names genes, it is a gene list.',
    });
  const genes = read.records.map((cells) => cells[id.index]);
  const table: GeneTable = {
    name: stemOf(file.name),
    genes,
    columns,
    groups,
    roles: { p: roles.p?.name, adjustedP: roles.adjustedP?.name, statistic: roles.statistic?.name },
  };
  if (roles.foldChange) addLogFoldChange(file, table, roles.foldChange, read.lines);
  if (!groups) warnOfRepeats(file, genes, 'A gene is selected if any of its rows passes.');
  warnOfDates(file, genes);

  // The counts are of the file, so its rows without an id are among them.
  const count = ({ index }: LayoutColumn, most: number): number =>
    [...read.records, ...read.nameless].filter(
      (cells) => (file.numberIfAny(cells[index] ?? '') ?? NaN) <= most,
    ).length;
  return {
    dialect: dialectOf(layout) ?? (others.length === 1 ? 'genes and one score' : 'table of genes'),
    value: table,
    summary: {
      rows: genes.length + read.nameless.length,
      ...(roles.p && { pValues: count(roles.p, 1) }),
      ...(roles.adjustedP && { adjusted05: count(roles.adjustedP, 0.05) }),
    },
    preview: firstRows(
      {
        columns: [
          textColumn(columns.some(({ name }) => name === 'gene') ? id.name : 'gene', genes),
          ...columns,
        ],
      },
      PREVIEW_ROWS,
    ),
  };
}

export const namedScores: Format<'deg'> = {
  kind: 'deg',
  recognises({ layout }) {
    const { p, adjustedP, foldChange } = namedRoles(withGalaxyNames(layout));
    return (
      layout.columns.length > 1 &&
      [...p, ...adjustedP, ...foldChange].some((column) => column.numeric || layout.columns.length < 12)
    );
  },
  read: readScores,
};

const isRanking = ({ values }: LayoutColumn): boolean =>
  values.length > 4 && values.every((value, i) => Number(value) === Number(values[0]) - i);

export const plainScores: Format<'deg'> = {
  kind: 'deg',
  general: true,
  recognises({ layout }) {
    const id = likelyIdColumn(layout);
    const { p, statistic } = unnamedRoles(layout, id);
    const score = p ?? statistic;
    if (
      layout.columns.length < 5 &&
      layout.columns.some(({ key, numeric }) => numeric && /^(score|stat|statistic)$/.test(key))
    )
      return true;
    if (!score || isHeaded(score, 'gene', 'id', 'position')) return false;
    // Large whole numbers under no name are more likely Entrez ids than scores.
    if (
      !score.key &&
      holdsIntegers(score) &&
      !isRanking(score) &&
      score.values.some((value) => Number(value) > 1000)
    )
      return false;
    const numbers = layout.columns.filter((column) => column !== id && column.numeric).length;
    return numbers === 1 || (numbers === 2 && !layout.hasHeader && holdsProbabilities(score, layout));
  },
  read: readScores,
};
