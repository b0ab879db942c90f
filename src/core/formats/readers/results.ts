import { UserError } from '../../errors';
import type { ImportedResults } from '../../enrichment/imported';
import { exp } from '../../stats/elementary';
import { numberColumn, takeRows, textColumn } from '../../table';
import { counted, listed } from '../../wording';
import type { Format } from '../format';
import { PREVIEW_ROWS } from '../reading';
import { isBlank } from '../text/cells';
import { distinctShare, isHeaded, type Layout, type LayoutColumn } from '../text/layout';
import {
  chooseColumn,
  chooseOptionalColumn,
  holdsTerms,
  readRecords,
  warnOfRepeats,
  wrongWidth,
} from './columns';
import { namedRoles } from './deg-roles';

const DIALECTS: [name: string, keys: string[]][] = [
  ['g:Profiler', ['termid', 'intersectionsize']],
  ['clusterProfiler', ['generatio', 'bgratio']],
  ['clusterProfiler GSEA', ['setsize', 'coreenrichment']],
  ['DAVID chart', ['term', 'pophits']],
  ['GSEA report', ['nes', 'nompval']],
  ['fgsea', ['pathway', 'nes']],
  ['Enrichr', ['term', 'overlap', 'combinedscore']],
  ['topGO', ['goid', 'annotated', 'significant']],
  ['Metascape', ['term', 'logp', 'interminlist']],
  ['GOstats', ['expcount', 'oddsratio']],
  ['GeneTrawl', ['term', 'annotated', 'significant']],
];

const ASPECTS: [RegExp, string][] = [
  [/(^|[^A-Z])BP($|[^A-Z])|biological.process/i, 'BP'],
  [/(^|[^A-Z])MF($|[^A-Z])|molecular.function/i, 'MF'],
  [/(^|[^A-Z])CC($|[^A-Z])|cellular.component/i, 'CC'],
];

function dialectOf({ columns }: Layout): string | undefined {
  return DIALECTS.find(([, keys]) => keys.every((key) => columns.some((column) => column.key === key)))?.[0];
}

/** The first column that has the first of these keys. */
function keyed({ columns }: Layout, ...keys: string[]): LayoutColumn | undefined {
  return keys.flatMap((key) => columns.filter((column) => column.key === key))[0];
}

function termColumn(layout: Layout): LayoutColumn | undefined {
  const { columns } = layout;
  const firstTerms = columns.slice(0, 3).find(holdsTerms);
  return (
    keyed(layout, 'termid', 'goid', 'gobpid', 'gomfid', 'goccid') ??
    (firstTerms?.key ? firstTerms : undefined) ??
    keyed(layout, 'term', 'pathway', 'geneset', 'termname', 'goterm', 'category') ??
    (dialectOf(layout) ? keyed(layout, 'id', 'name') : firstTerms)
  );
}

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
    const term = chooseColumn(file, 'idColumn', 'Terms', termColumn(layout) ?? layout.columns[0]);
    const others = layout.columns.filter((column) => column !== term);
    const named = namedRoles(layout);
    const tests = others.filter(
      ({ key }) => /fisher|elim|weight|classic|^ks$|^gsea$/.test(key) && !key.startsWith('rank'),
    );
    const guess = (...keys: string[]): LayoutColumn | undefined =>
      keyed({ ...layout, columns: others }, ...keys);
    const choose = (
      option: Parameters<typeof chooseOptionalColumn>[1],
      label: string,
      likely?: LayoutColumn,
    ): LayoutColumn | undefined => chooseOptionalColumn(file, option, label, others, likely);
    const rivals = [...new Set([...named.p, ...tests])];
    const name = choose('nameColumn', 'Names of the terms', guess('termname', 'description', 'name', 'term'));
    const p = choose('pColumn', 'Raw p-value', rivals[0] ?? guess('logp'));
    const fdr = choose(
      'adjustedPColumn',
      'Adjusted p-value',
      guess('benjamini', 'padjust', 'fdrqval') ?? named.adjustedP[0] ?? guess('logqvalue'),
    );
    const count = choose(
      'countColumn',
      'Genes of the list in the term',
      guess(
        'intersectionsize',
        'count',
        'significant',
        'overlap',
        'numdeincat',
        'studycount',
        'ngenes',
        'interminlist',
        'generatio',
        'hits',
      ),
    );
    const size = choose(
      'sizeColumn',
      'All genes of the term',
      guess(
        'termsize',
        'annotated',
        'pophits',
        'size',
        'setsize',
        'numincat',
        'pathwaygenes',
        'bgratio',
        'overlap',
      ),
    );
    const genes = choose(
      'genesColumn',
      'Names of the genes',
      guess(
        'genes',
        'geneid',
        'intersections',
        'intersection',
        'coreenrichment',
        'leadgenes',
        'studyitems',
        'symbols',
        'userid',
      ) ?? (dialectOf(layout) === 'fgsea' ? guess('leadingedge') : undefined),
    );
    const aspect = guess('source', 'ontology', 'aspect', 'category', 'namespace');
    if (!p && !fdr)
      throw new UserError({
        cause: 'No column of these results is known to hold p-values.',
        remedy: 'Choose the column.',
      });
    if (rivals.length > 1 && p && file.notes.options.pColumn === undefined)
      file.notes.warn(
        `“${p.name}” is used, and not ${listed(rivals.slice(1).map((column) => `“${column.name}”`))}.`,
      );
    if (!p) file.notes.warn('This file has adjusted p-values only, so its terms have no raw p-value.');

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
      const kept = file.notes.choose(
        'group',
        'Keep',
        groups.map((value) => ({ value, label: value })),
        groups[0],
      );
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
      preview: takeRows({ columns }, [...records.slice(0, PREVIEW_ROWS).keys()]),
    };
  },
};
