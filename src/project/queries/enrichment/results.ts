import { columnsOf, ownSource } from '../../../core/compare/columns';
import { nearestCutoffs } from '../../../core/compare/comparison';
import { correctionFor } from '../../../core/enrichment/correct';
import { universeSizes, type Enrichment, type ListResult } from '../../../core/enrichment/enrich';
import {
  findings,
  findingsTable,
  isSignificant,
  support,
  supportingGenes,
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
import type { MethodInfo } from '../../../core/enrichment/method-names';
import type { Cutoffs } from '../../../core/enrichment/significance';
import { adjustedName } from '../../../core/enrichment/settings';
import { numberColumn, textColumn, type Column, type Table } from '../../../core/table';
import type { Warning } from '../../../core/errors';
import { counted } from '../../../core/wording';
import type { Context } from '../../context';
import { enrichmentReport } from './report';
import { viewed, type InView, type Viewed } from './view';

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

/** What is said of every list stands once; what is said of single lists is gathered under one line. */
function sharedWarnings(lists: ListResult[]): Warning[] {
  const ofAll = ({ message }: Warning): boolean =>
    lists.every(({ warnings }) => warnings.some((other) => other.message === message));
  const single = lists.filter(({ warnings }) => !warnings.every(ofAll));
  const items = [
    ...new Set(
      single.flatMap(({ warnings }) =>
        warnings.filter((warning) => !ofAll(warning)).map(({ message }) => message),
      ),
    ),
  ];
  const message = `There are notes on ${counted(single.length, 'list')}, such as genes that were left out.`;
  return [...lists[0].warnings.filter(ofAll), ...(items.length > 0 ? [{ message, items }] : [])];
}

/** The columns that could score the genes of these lists. */
async function scoreColumns(
  context: Context,
  { lists, scores }: { lists: string[]; scores: string },
): Promise<string[]> {
  const tables = scores
    ? [await context.value(scores, 'deg')]
    : (await context.lists(lists)).flatMap(({ source }) => source?.table ?? []);
  return [
    ...new Set(
      tables.flatMap(({ columns }) => columns.filter(({ type }) => type !== 'text').map(({ name }) => name)),
    ),
  ];
}

export interface Outline {
  lists: string[];
  list: string;
  methods: MethodInfo[];
  method: MethodInfo;
  /** Labels of the methods that get no correction. */
  uncorrected: string[];
  adjustedName: string;
  universes: string;
  hasGraph: boolean;
  aspects: { aspect: string; listSize: number; universeSize: number }[];
  significant: number;
  nearest?: Cutoffs;
  /** Of the list in view, and of all lists. */
  warnings: Warning[];
  allWarnings: Warning[];
}

/** What the tab needs around any view: the lists and methods to choose from, the universe, the warnings. */
async function enrichmentOutline(context: Context, args: InView): Promise<Outline> {
  const { enrichment, list, filter, warnings } = await viewed(context, args);
  const { annotated, methods, lists, settings } = enrichment;
  const elsewhere = new Set(lists.flatMap((other) => other.warnings.map(({ message }) => message)));
  const general = (await context.result(args.id)).warnings.filter(({ message }) => !elsewhere.has(message));
  const significant = findings(enrichment, list, { ...filter, show: 'significant', subset: 'all' }).length;
  const columns = columnsOf([ownSource(enrichment, list, filter.method, '')]);
  return {
    lists: lists.map((result) => result.list.name),
    list: list.list.name,
    methods,
    method: methods[filter.method],
    uncorrected: methods
      .filter((method) => correctionFor(method, settings.correction) === 'none')
      .map(({ label }) => label),
    adjustedName: adjustedName(settings.correction),
    universes: `Genes of the universe: ${universeSizes(enrichment)}.`,
    hasGraph: annotated.hasGraph,
    aspects: list.aspects.map(({ aspect, selection }) => ({
      aspect,
      listSize: selection.listSize,
      universeSize: selection.universeSize,
    })),
    significant,
    nearest: significant === 0 ? nearestCutoffs(columns, filter) : undefined,
    warnings: [...list.warnings, ...general, ...warnings],
    allWarnings: [...sharedWarnings(lists), ...general, ...warnings],
  };
}

/** The name and the p-values lead, since they are what a narrow screen should show. */
function forReading({ methods, settings }: Enrichment, table: Table): Table {
  const corrected = methods.find((method) => correctionFor(method, settings.correction) !== 'none');
  // Beside several methods, a plain "fdr" would not say whose it is.
  const columns = table.columns.map((column) =>
    methods.length > 1 && /^(fdr|adjusted)(\.is)?$/.test(column.name)
      ? { ...column, name: `${corrected?.id}.${column.name}` }
      : column,
  );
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
    table: forReading(enrichment, findingsTable(enrichment, rows, filter)),
  };
}

export interface TopTerms {
  list: string;
  method: string;
  /** By GSEA. */
  ranked: boolean;
  terms: PlottedTerm[];
  table: Table;
}

async function enrichmentTop(context: Context, args: InView & { top: number }): Promise<TopTerms> {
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
async function enrichmentAgreement(
  context: Context,
  args: InView,
): Promise<{
  ids: string[];
  table: Table;
  tallies: { label: string; found: number; alone: number }[];
  byAll: number;
}> {
  const shown = await viewed(context, args);
  const { enrichment, list, filter } = shown;
  const { methods, annotated } = enrichment;
  const rows = findings(enrichment, list, { ...filter, show: 'any-method' })
    .map((row) => ({ row, by: support(enrichment, row, filter) }))
    .sort((a, b) => b.by.length - a.by.length);
  const ids = rows.map(({ row }) => idOf(shown, row));
  const names = methods.map(({ label }) => label.replace(/ Fisher$/, ''));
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
            : (by.length === 1 ? 'only ' : '') + by.map((m) => names[m]).join(', '),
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

export const resultQueries = {
  scoreColumns,
  enrichmentOutline,
  enrichmentTable,
  enrichmentTop,
  enrichmentAgreement,
  enrichmentReport,
  enrichmentFile: async (context: Context, { id }: { id: string }): Promise<Blob> =>
    new Blob([...resultTsv(await context.value(id, 'enrichment'))]),
};
