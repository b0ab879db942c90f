import { correctionFor } from '../../../core/enrichment/correct';
import { type Enrichment } from '../../../core/enrichment/enrich';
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
import { numberColumn, textColumn, type Column, type Table } from '../../../core/table';
import type { Context } from '../../context';
import { enrichmentReport } from './report';
import { viewed, type InView, type Viewed } from './view';

const LIST_COLUMNS = [
  'significant',
  'expected',
  'fold',
  'odds_ratio',
  'term_only',
  'list_only',
  'neither',
  'genes',
];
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
  'genes',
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

/** The name and the p-values lead, since they are what a narrow screen should show. */
function forReading({ methods, settings }: Enrichment, table: Table): Table {
  const corrected = methods.find((method) => correctionFor(method, settings.correction) !== 'none');
  // Beside several methods, a plain "fdr" would not say whose it is.
  const hasList = methods.some(({ needs }) => needs !== 'ranking');
  const columns = table.columns
    .filter(({ name }) => hasList || !LIST_COLUMNS.includes(name))
    .map((column) =>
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
    table: forReading(enrichment, findingsTable(enrichment, rows, filter)),
  };
}

/** Names the methods that find a term, or those that miss it where they are few. */
function finders(names: string[], by: number[]): string {
  const [finding, missing] = [true, false].map((wanted) => names.filter((_, m) => by.includes(m) === wanted));
  if (missing.length === 0) return 'all';
  if (finding.length === 1) return `only ${finding[0]}`;
  return 2 * missing.length <= finding.length ? `all but ${missing.join(', ')}` : finding.join(', ');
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
        rows.map(({ by }) => finders(names, by)),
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

async function enrichmentFile(context: Context, { id }: { id: string }): Promise<Blob> {
  const pieces: string[] = [];
  for (const piece of resultTsv(await context.value(id, 'enrichment'))) {
    pieces.push(piece);
    await context.task.checkpoint();
  }
  return new Blob(pieces);
}

export const resultQueries = {
  enrichmentTable,
  enrichmentTop,
  enrichmentAgreement,
  enrichmentReport,
  enrichmentFile,
};
