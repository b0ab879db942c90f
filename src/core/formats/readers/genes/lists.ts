import { UserError } from '../../../errors';
import type { GeneList } from '../../../genes/gene-list';
import { textsOf } from '../../../table';
import { counted } from '../../../wording';
import type { Format } from '../../format';
import { PREVIEW_ROWS, type ReadOptions } from '../../reading';
import { stemOf } from '../../source';
import { isBlank, isComment, splitLine } from '../../text/cells';
import {
  detectLayout,
  distinctShare,
  isHeaded,
  share,
  type Layout,
  type LayoutColumn,
} from '../../text/layout';
import { labelled } from '../../text/notes';
import type { TextFile } from '../../text/text-file';
import { chooseColumn, holdsIntegers, holdsWords, isTotal, likelyIdColumn, warnOfDates } from '../columns';

type Arrangement = NonNullable<ReadOptions['lists']>;

const ARRANGEMENTS: Record<Arrangement, string> = {
  one: 'One gene a line',
  columns: 'A column for each list',
  pairs: 'A list and a gene on each line',
  words: 'Genes in running text',
};

function groupColumn({ columns }: Layout): LayoutColumn | undefined {
  if (columns.length !== 2 || columns.some((column) => column.numeric && !holdsIntegers(column)))
    return undefined;
  const named = columns.find((column) => isHeaded(column, 'group'));
  if (named) return named;
  const [first, second] = columns;
  if (isHeaded(first, 'gene', 'id') || holdsWords(second) || first.values.length !== second.values.length)
    return undefined;
  // Hundreds of groups of two or three are genes with their transcripts.
  const most = new Set(first.values).size > 20 ? 0.125 : 0.5;
  return distinctShare(first) <= most && distinctShare(second) >= distinctShare(first) ? first : undefined;
}

function hasListColumns({ columns, rows, hasHeader }: Layout): boolean {
  if (columns.some((column) => holdsWords(column) || (column.numeric && !holdsIntegers(column))))
    return false;
  if (columns.some((column) => isHeaded(column, 'gene', 'id') && !isHeaded(column, 'list'))) return false;
  if (hasHeader && columns.every((column) => isHeaded(column, 'list') && distinctShare(column) > 0.9))
    return true;
  // Lists of unequal length leave their gaps at the bottom only.
  const endsEarly = ({ index, values }: LayoutColumn): boolean =>
    rows.slice(values.length).every((cells) => !cells[index]);
  const isUneven = columns.some(({ values }) => values.length < rows.length - 1) && columns.every(endsEarly);
  return isUneven || (columns.every(({ numeric }) => !numeric) && columns.length > 2 && hasHeader);
}

/** Genes as they are pasted from a paper: on one line, or on lines of unequal length. */
function isRunningText({ head, layout }: TextFile): boolean {
  const lines = head.filter((line) => /\S/.test(line) && !isComment(line));
  if (!lines.some((line) => /[\s,;]/.test(line))) return false;
  const words = lines.map((line) => line.split(/[\s,;]+/).filter(Boolean));
  if (
    layout.hasHeader ||
    share(words.flat(), (word) => /^[a-z]+$|^-?\d*\.\d/.test(word)) > (lines.length > 1 ? 0.1 : 0.9)
  )
    return false;
  if (lines.length === 1) return words[0].length > 1;
  if (lines.some((line) => line.includes('\t'))) return false;
  const wraps =
    lines.slice(0, -1).every((line) => /[,;]\s*$/.test(line)) ||
    share(words, (each) => each.length > 3) >= 0.5;
  return (
    wraps &&
    new Set(lines.map((line) => line.split(/\s*[\s,;]\s*/).length)).size > 1 &&
    new Set(words.flat()).size > words.flat().length * 0.9
  );
}

function likelyArrangement(file: TextFile): Arrangement | undefined {
  const { layout } = file;
  if (isRunningText(file)) return 'words';
  const [first, ...others] = layout.columns.filter((column) => column.values.length > 0);
  if (!first) return layout.columns.length === 1 ? 'one' : undefined;
  if (others.every(({ values }) => values.length < layout.rows.length * 0.2 && !layout.hasHeader))
    return holdsWords(first) && first.values.length > 4 ? undefined : 'one';
  if (groupColumn(layout)) return 'pairs';
  return hasListColumns(layout) ? 'columns' : undefined;
}

async function collect(
  file: TextFile,
  arrangement: Arrangement,
  add: (list: string, gene?: string) => void,
): Promise<void> {
  const stem = stemOf(file.name);
  if (arrangement === 'words')
    return file.lines((text) => {
      if (!isComment(text))
        for (const word of splitLine(text.replace(/[,;\t[\]]/g, ' ').replace(/'(\S+)'/g, '$1'), 'space'))
          add(stem, word);
    });
  const needsNames = arrangement === 'columns' && !file.layout.hasHeader;
  const layout = file.useLayout(
    needsNames ? detectLayout(file.head, { header: 'yes', ...file.notes.options }) : file.layout,
  );
  if (arrangement === 'columns') {
    if (needsNames && layout.hasHeader && !file.notes.options.header)
      file.notes.warn(
        'The first row was taken as the names of the lists.',
        layout.columns.map(({ name }) => name),
      );
    for (const { name } of layout.columns) add(name);
    return file.rows((cells) => layout.columns.forEach(({ name, index }) => add(name, cells[index])));
  }
  const group =
    arrangement === 'pairs' &&
    chooseColumn(file, 'groupColumn', 'List names', groupColumn(layout) ?? layout.columns[0]);
  const rest = layout.columns.filter((column) => column !== group);
  if (rest.length === 0)
    throw new UserError({ cause: 'This file has only one column.', remedy: 'Read it as one gene a line.' });
  const { index } = chooseColumn(file, 'idColumn', 'Gene ids', likelyIdColumn(layout, rest));
  const isBare = layout.columns.length === 1 && layout.delimiter !== 'none';
  const shortened: string[] = [];
  await file.rows((cells) => {
    const cell = cells[index] ?? '';
    // What follows a space is a remark, as in MACCU's lists.
    const end = isBare ? cell.search(/[\s,]/) : -1;
    const gene = end < 0 ? cell : cell.slice(0, end);
    if (gene !== cell) shortened.push(cell);
    add(group ? cells[group.index] || 'unnamed' : stem, gene);
  });
  if (shortened.length > 0)
    file.notes.warn(`Took only the first word of ${counted(shortened.length, 'line')}.`, shortened);
}

export const geneLists: Format<'gene-list'> = {
  kind: 'gene-list',
  general: true,
  recognises: (file) => likelyArrangement(file) !== undefined,
  async read(file) {
    const arrangement = file.notes.choose(
      'lists',
      'The file has',
      labelled(ARRANGEMENTS),
      likelyArrangement(file) ?? 'one',
    );
    const sets = new Map<string, Set<string>>();
    const repeated = new Set<string>();
    await collect(file, arrangement, (name, gene = '') => {
      const genes = sets.get(name) ?? new Set();
      sets.set(name, genes);
      if (isTotal(gene)) file.notes.warn(`Left out “${gene}”, as a row of totals.`);
      else if (!isBlank(gene)) (genes.has(gene) ? repeated : genes).add(gene);
    });
    const lists = [...sets]
      .map(([name, genes]): GeneList => ({ name, genes: [...genes] }))
      .filter(({ genes }) => genes.length > 0);
    if (lists.length === 0)
      throw new UserError({ cause: 'The list is empty.', remedy: 'Give one gene on each line.' });
    if (repeated.size > 0)
      file.notes.warn(`Kept one of each, for ${counted(repeated.size, 'repeated gene')}.`, [...repeated]);
    const all = new Set(lists.flatMap(({ genes }) => genes));
    warnOfDates(file, all);
    const shown = lists
      .flatMap(({ name, genes }) =>
        genes.slice(0, Math.ceil(PREVIEW_ROWS / lists.length)).map((gene) => [name, gene]),
      )
      .slice(0, PREVIEW_ROWS);
    return {
      dialect: ARRANGEMENTS[arrangement].toLowerCase(),
      value: lists,
      summary: { lists: lists.length, genes: all.size },
      preview: {
        columns: ['list', 'gene'].map((name, i) => textsOf(shown, name, (pair) => pair[i])),
      },
    };
  },
};
