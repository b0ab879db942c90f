import { chooseResultColumns, dialectOf, termColumn } from './result-columns';
import { UserError } from '../../../errors';
import type { ImportedResults } from '../../../enrichment/imported';
import { exp } from '../../../stats/elementary';
import { firstRows, numberColumn, textColumn } from '../../../table';
import { counted } from '../../../wording';
import type { Format } from '../../format';
import { plainValues, PREVIEW_ROWS } from '../../reading';
import { isBlank } from '../../text/cells';
import { distinctShare, isHeaded, type LayoutColumn } from '../../text/layout';
import { chooseOptionalColumn, readRecords, warnOfRepeats, wrongWidth } from '../columns';
import { namedRoles } from '../scores/deg-roles';

const ASPECTS: [RegExp, string][] = [
  [/(^|[^A-Z])BP($|[^A-Z])|biological.process/i, 'BP'],
  [/(^|[^A-Z])MF($|[^A-Z])|molecular.function/i, 'MF'],
  [/(^|[^A-Z])CC($|[^A-Z])|cellular.component/i, 'CC'],
];

/** DAVID writes "GO:1~name", Enrichr "name (GO:1)", and Bader's sets "NAME%GO%GO:1". */
function splitTerm(cell: string): [id: string, name: string, source?: string] {
  const tilde = /^([^~\s]+)~(.*)/.exec(cell) ?? /^([a-z]{3}\d{5}):(.*)/.exec(cell);
  if (tilde) return [tilde[1], tilde[2]];
  const bracket = /^(.*\S) \((GO:\d{7})\)$/.exec(cell);
  if (bracket) return [bracket[2], bracket[1]];
  const parts = cell.split('%');
  return parts.length === 3 ? [parts[2], parts[0], parts[1]] : [cell, ''];
}

export const results: Format<'results'> = {
  kind: 'results',
  general: true,
  recognises({ layout }) {
    if (dialectOf(layout)) return true;
    const { p, adjustedP } = namedRoles(layout);
    const term = termColumn(layout);
    const [first] = layout.columns;
    if (p.length + adjustedP.length === 0 || !term || distinctShare(term) < 0.5) return false;
    return term === first || (!isHeaded(first, 'gene', 'id') && (term.index < 3 || first.numeric));
  },
  async read(file) {
    const layout = file.useLayout();
    const { term, name, p, fdr, count, size, genes, aspect } = chooseResultColumns(file);
    const others = layout.columns.filter((column) => column !== term);
    let { records, lines } = await readRecords(file, term);
    const group = chooseOptionalColumn(
      file,
      'groupColumn',
      'Several lists, told apart by',
      others.filter(({ numeric }) => !numeric),
      others.find((column) => !column.numeric && (isHeaded(column, 'group') || column.key === 'query')),
    );
    const groups = group ? [...new Set(records.map((cells) => cells[group.index]))] : [];
    if (group && groups.length > 1) {
      const kept = file.notes.choose('group', 'Keep', plainValues(groups), groups[0]);
      file.notes.warn(
        `This file has results for ${groups.length} lists, and only those for “${kept}” were read. Add it again for another.`,
        groups,
      );
      lines = lines.filter((_, i) => records[i][group.index] === kept);
      records = records.filter((cells) => cells[group.index] === kept);
    }
    const numbers = (column: LayoutColumn | undefined, part = 0): Float64Array =>
      Float64Array.from(records, (cells, i) => {
        if (!column) return NaN;
        if (cells.length <= column.index) throw wrongWidth(lines[i], cells.length, layout.width);
        const cell = cells[column.index];
        return file.number(/^\d+\/\d+$/.test(cell) ? cell.split('/')[part] : cell, lines[i], column);
      });
    const probabilities = (column: LayoutColumn | undefined): Float64Array => {
      const isLog = column?.key.includes('log');
      if (isLog) file.notes.warn(`“${column?.name}” was taken as log10 of a p-value, whatever its sign.`);
      const values = isLog
        ? numbers(column).map((value) => exp(-Math.abs(value) * Math.LN10))
        : numbers(column);
      const wrong = values.findIndex((value) => value < 0 || value > 1);
      if (wrong >= 0)
        throw new UserError({
          place: `line ${lines[wrong]}, column “${column?.name}”`,
          cause: `${values[wrong]} cannot be a p-value.`,
          remedy: 'Choose another column.',
        });
      const bounds = column
        ? records.filter((cells, i) => values[i] === 0 || cells[column.index].startsWith('<')).length
        : 0;
      if (bounds > 0)
        file.notes.warn(
          `In “${column?.name}”, the tool gave 0 or only a bound for ${counted(bounds, 'term')}: too small for it to measure.`,
        );
      return values;
    };
    const parts = records.map((cells) => splitTerm(cells[term.index]));
    const value: ImportedResults = {
      terms: parts.map(([id]) => id),
      names: parts.map(([id, title], i) => title || (name && records[i][name.index]) || id),
      aspects: records.map((cells, i) => {
        const source = (aspect && cells[aspect.index]) || parts[i][2] || '';
        return ASPECTS.find(([pattern]) => pattern.test(source))?.[1] ?? source;
      }),
      p: probabilities(p),
      fdr: probabilities(fdr),
      count: numbers(count),
      size: numbers(size, size?.key === 'overlap' ? 1 : 0),
      genes:
        genes &&
        records.map((cells) =>
          (cells[genes.index] ?? '').split(/[\s,;/|]+/).filter((gene) => !isBlank(gene)),
        ),
    };
    warnOfRepeats(file, value.terms, 'Check that the file holds the results of one list.');
    const columns = [
      textColumn('term', value.terms),
      textColumn('name', value.names),
      numberColumn('p', 'p', value.p),
      numberColumn('adjusted p', 'p', value.fdr),
      numberColumn('count', 'integer', value.count),
      numberColumn('size', 'integer', value.size),
    ];
    return {
      dialect: dialectOf(layout) ?? 'table of terms',
      value,
      summary: { rows: records.length },
      preview: firstRows({ columns }, PREVIEW_ROWS),
    };
  },
};
