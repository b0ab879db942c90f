import { UserError } from '../../../errors';
import { listed } from '../../../wording';
import type { Layout, LayoutColumn } from '../../text/layout';
import type { TextFile } from '../../text/text-file';
import { dialectAmong, holdsTerms, chooseColumn, chooseOptionalColumn } from '../columns';
import { namedRoles } from '../scores/deg-roles';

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

export const dialectOf = (layout: Layout): string | undefined => dialectAmong(DIALECTS, layout);

/** The first column that has the first of these keys. */
function keyed({ columns }: Layout, ...keys: string[]): LayoutColumn | undefined {
  return keys.flatMap((key) => columns.filter((column) => column.key === key))[0];
}

export function termColumn(layout: Layout): LayoutColumn | undefined {
  const { columns } = layout;
  const firstTerms = columns.slice(0, 3).find(holdsTerms);
  return (
    keyed(layout, 'termid', 'goid', 'gobpid', 'gomfid', 'goccid') ??
    (firstTerms?.key ? firstTerms : undefined) ??
    keyed(layout, 'term', 'pathway', 'geneset', 'termname', 'goterm', 'category') ??
    (dialectOf(layout) ? keyed(layout, 'id', 'name') : firstTerms)
  );
}

type Role = 'name' | 'p' | 'fdr' | 'count' | 'size' | 'genes' | 'aspect';

export function chooseResultColumns(
  file: TextFile,
): { term: LayoutColumn } & Record<Role, LayoutColumn | undefined> {
  const { layout } = file;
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

  return { term, name, p, fdr, count, size, genes, aspect };
}
