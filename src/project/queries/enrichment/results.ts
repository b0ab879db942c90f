import { columnsOf, ownSource } from '../../../core/compare/columns';
import { comparedTerm, nearestCutoffs } from '../../../core/compare/comparison';
import { termMatrix } from '../../../core/compare/matrix';
import { longTable } from '../../../core/compare/tables';
import { batchReport } from '../../../core/enrichment/batch-report';
import { correctionFor } from '../../../core/enrichment/correct';
import {
  findings,
  findingsTable,
  isSignificant,
  support,
  supportingGenes,
  termsByIds,
} from '../../../core/enrichment/findings';
import {
  expectedHits,
  nesOf,
  ontologyTerm,
  pOf,
  resultTsv,
  termHits,
  termSize,
  type ResultRow,
} from '../../../core/enrichment/result-table';
import { adjustedName } from '../../../core/enrichment/settings';
import { numberColumn, textColumn, type Column, type Table } from '../../../core/table';
import type { Context } from '../../context';
import { viewed, type InView, type Viewed } from './view';

const MOST_PLOTTED = 80;
const READING_ORDER = [
  'name',
  'aspect',
  'p-values',
  'support',
  'NES',
  'significant',
  'annotated',
  'expected',
  'fold',
  'term',
  'others',
  'list',
];

/** A term in a plot of one list's best. */
export interface PlottedTerm {
  id: string;
  name: string;
  aspect: string;
  p: number;
  count: number;
  size: number;
  /** The fold enrichment, or GSEA's NES. */
  effect: number;
  significant: boolean;
}

const idOf = ({ enrichment }: Viewed, row: ResultRow): string =>
  enrichment.annotated.ontology.ids[ontologyTerm(row)];

/** What the tab needs around any view: the lists and methods to choose from, the universe, the warnings. */
async function enrichmentOutline(context: Context, args: InView) {
  const { enrichment, list, filter, warnings } = await viewed(context, args);
  const { annotated, methods, lists, settings } = enrichment;
  const elsewhere = new Set(lists.flatMap((other) => other.warnings.map(({ message }) => message)));
  const general = (await context.result(args.id)).warnings.filter(({ message }) => !elsewhere.has(message));
  const significant = findings(enrichment, list, { ...filter, show: 'significant', subset: 'all' }).length;
  const columns = columnsOf([ownSource(enrichment, list, filter.method, '')]);
  const table = list.list.source?.table;
  return {
    lists: lists.map((result) => result.list.name),
    list: list.list.name,
    methods,
    method: methods[filter.method],
    corrected: correctionFor(methods[filter.method], settings.correction) !== 'none',
    adjustedName: adjustedName(correctionFor(methods[filter.method], settings.correction)),
    hasGraph: annotated.hasGraph,
    aspects: list.aspects.map(({ aspect, selection, tested }) => ({
      aspect,
      listSize: selection.listSize,
      universeSize: selection.universeSize,
      tested: tested.length,
    })),
    significant,
    nearest: significant === 0 ? nearestCutoffs(columns, filter) : undefined,
    scoreColumns: table?.columns.filter(({ type }) => type !== 'text').map(({ name }) => name) ?? [],
    warnings: [...list.warnings, ...general, ...warnings],
  };
}

/** The name and the p-values lead, since they are what a narrow screen should show. */
function forReading({ columns }: Table): Table {
  const place = ({ name, type }: Column): number => {
    const at = READING_ORDER.indexOf(type === 'p' ? 'p-values' : name);
    return at < 0 ? READING_ORDER.indexOf('others') : at;
  };
  return { columns: columns.toSorted((a, b) => place(a) - place(b)) };
}

async function enrichmentTable(context: Context, args: InView): Promise<{ ids: string[]; table: Table }> {
  const shown = await viewed(context, args);
  const { enrichment, list, filter } = shown;
  const rows = findings(enrichment, list, filter);
  return {
    ids: rows.map((row) => idOf(shown, row)),
    table: forReading(findingsTable(enrichment, rows, filter)),
  };
}

async function enrichmentTop(context: Context, args: InView & { top: number }) {
  const shown = await viewed(context, args);
  const { enrichment, list, filter } = shown;
  const { method } = filter;
  const rows = findings(enrichment, list, filter).slice(0, args.top);
  const terms = rows.map((row): PlottedTerm => ({
    id: idOf(shown, row),
    name: enrichment.annotated.ontology.names[ontologyTerm(row)],
    aspect: row.aspect.aspect,
    p: pOf(row, method),
    count: supportingGenes(enrichment, row, method).length,
    size: termSize(row),
    effect: nesOf(row, method) ?? termHits(row) / expectedHits(row),
    significant: isSignificant(enrichment, row, method, filter),
  }));
  const { label, needs } = enrichment.methods[method];
  return {
    list: list.list.name,
    method: label,
    ranked: needs === 'ranking',
    terms,
    table: findingsTable(enrichment, rows, filter),
  };
}

/** For each term that any method finds, those that do. */
async function enrichmentAgreement(context: Context, args: InView) {
  const shown = await viewed(context, args);
  const { enrichment, list, filter } = shown;
  const { methods, annotated } = enrichment;
  const rows = findings(enrichment, list, { ...filter, show: 'any-method' })
    .map((row) => ({ row, by: support(enrichment, row, filter) }))
    .sort((a, b) => b.by.length - a.by.length);
  const ids = rows.map(({ row }) => idOf(shown, row));
  const table: Table = {
    columns: [
      textColumn(
        'name',
        rows.map(({ row }) => annotated.ontology.names[ontologyTerm(row)]),
      ),
      numberColumn(
        'support',
        'integer',
        rows.map(({ by }) => by.length),
        'How many methods find the term',
      ),
      textColumn(
        'found_by',
        rows.map(({ by }) =>
          by.length === methods.length
            ? 'all'
            : (by.length === 1 ? 'only ' : '') + by.map((m) => methods[m].label).join(', '),
        ),
      ),
      textColumn('term', ids),
      textColumn(
        'aspect',
        rows.map(({ row }) => row.aspect.aspect),
      ),
      ...methods.map(({ id }, m) =>
        numberColumn(
          id,
          'p',
          rows.map(({ row }) => pOf(row, m)),
        ),
      ),
    ],
  };
  const tallies = methods.map(({ label }, m) => {
    const found = rows.filter(({ by }) => by.includes(m));
    return { label, found: found.length, alone: found.filter(({ by }) => by.length === 1).length };
  });
  return { ids, table, tallies, byAll: rows.filter(({ by }) => by.length === methods.length).length };
}

/** The batch report, and its terms of one aspect by list for the bar plot. */
async function enrichmentReport(
  context: Context,
  args: InView & { leastListSize: number; always: string[]; plotted: string },
) {
  const { enrichment, filter } = await viewed(context, args);
  const { ontology } = enrichment.annotated;
  const always = termsByIds(ontology, args.always);
  const { sections, table, warnings } = batchReport(enrichment, {
    ...filter,
    leastListSize: args.leastListSize,
    always: always.terms,
  });
  const aspects = [...new Set(sections.map(({ aspect }) => aspect.aspect))];
  const aspect = aspects.includes(args.plotted) ? args.plotted : aspects[0];
  const own = sections.filter((section) => section.aspect.aspect === aspect);
  const columns = columnsOf(own.map(({ list }) => ownSource(enrichment, list, filter.method, '')));
  const ids = new Set(own.flatMap(({ rows }) => rows.map((row) => ontology.ids[ontologyTerm(row)])));
  const terms = [...ids].slice(0, MOST_PLOTTED).map((id) => comparedTerm(columns, id, filter));
  return {
    table,
    ids: sections.flatMap(({ rows }) => [...rows.map((row) => ontology.ids[ontologyTerm(row)]), '']),
    aspects,
    aspect,
    unplotted: ids.size - terms.length,
    matrix: termMatrix(columns, terms, {
      label: 'name',
      cap: null,
      clusterTerms: false,
      clusterLists: false,
    }),
    plotTable: longTable(columns, terms),
    warnings: [...warnings, ...always.warnings],
  };
}

export const resultQueries = {
  enrichmentOutline,
  enrichmentTable,
  enrichmentTop,
  enrichmentAgreement,
  enrichmentReport,
  enrichmentFile: async (context: Context, { id }: { id: string }): Promise<Blob> =>
    new Blob([...resultTsv(await context.value(id, 'enrichment'))]),
};
