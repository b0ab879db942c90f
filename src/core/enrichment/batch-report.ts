import type { Warning } from '../errors';
import { rowOf } from '../ontology/rows';
import { numbersOf, textsOf, type Table } from '../table';
import { counted } from '../wording';
import type { AspectResult, Enrichment, ListResult } from './enrich';
import { adjustedOf, findings, groupColumns, isSignificant, type Finding, type TermFilter } from './findings';
import {
  COUNT_MEANINGS,
  hitGenes,
  ontologyTerm,
  pOf,
  rankedRows,
  termHits,
  termSize,
  type ResultRow,
} from './result-table';

const BEST_SHOWN = 2;

export interface ReportChoice extends TermFilter {
  leastListSize: number;
  /** Terms that are reported for every list. */
  always: ReadonlySet<number>;
}

interface Section {
  list: ListResult;
  aspect: AspectResult;
  rows: Finding[];
  unannotated: string[];
}

export interface BatchReport {
  sections: Section[];
  table: Table;
  warnings: Warning[];
}

function sectionOf(
  enrichment: Enrichment,
  list: ListResult,
  aspect: AspectResult,
  choice: ReportChoice,
): Section {
  const slim = choice.subset === 'slim';
  const own = { ...list, aspects: [aspect] };
  let rows = findings(enrichment, own, { ...choice, show: slim ? 'all' : 'significant' });
  if (rows.length === 0 && !slim)
    rows = rankedRows(enrichment, own, choice.method, (row) => termHits(row) > 0).slice(0, BEST_SHOWN);
  const reported = new Set(rows.map(ontologyTerm));
  const asked = (row: ResultRow): boolean =>
    choice.always.has(ontologyTerm(row)) && !reported.has(ontologyTerm(row));
  if (choice.always.size > 0) rows.push(...rankedRows(enrichment, own, choice.method, asked));
  const { geneIndex, direct, ontology } = enrichment.annotated;
  const hasTerm = (gene = -1): boolean =>
    gene >= 0 && rowOf(direct, gene).some((term) => ontology.aspectOf[term] === aspect.sets.scope.aspect);
  return { list, aspect, rows, unannotated: list.list.genes.filter((gene) => !hasTerm(geneIndex.get(gene))) };
}

function reportTable(enrichment: Enrichment, sections: Section[], choice: ReportChoice): Table {
  const { ids, names } = enrichment.annotated.ontology;
  const lines = sections.flatMap((section) =>
    [...section.rows, undefined].map((row) => ({ ...section, row })),
  );
  const verdict = (row: ResultRow): string =>
    isSignificant(enrichment, row, choice.method, choice) ? 'significant' : 'not significant';
  return {
    columns: [
      textsOf(lines, 'list', ({ list }) => list.list.name),
      textsOf(lines, 'aspect', ({ aspect }) => aspect.aspect),
      textsOf(lines, 'name', ({ row }) => (row ? names[ontologyTerm(row)] : 'no annotation')),
      textsOf(lines, 'verdict', ({ row }) => (row ? verdict(row) : '')),
      numbersOf(
        lines,
        'annotated',
        'integer',
        ({ row }) => (row ? termSize(row) : NaN),
        COUNT_MEANINGS.annotated,
      ),
      numbersOf(
        lines,
        'significant',
        'integer',
        ({ row, unannotated }) => (row ? termHits(row) : unannotated.length),
        COUNT_MEANINGS.significant,
      ),
      numbersOf(lines, 'p', 'p', ({ row }) => (row ? pOf(row, choice.method) : NaN)),
      numbersOf(lines, 'adjusted', 'p', ({ row }) => (row ? adjustedOf(row, choice.method) : NaN)),
      textsOf(lines, 'term', ({ row }) => (row ? ids[ontologyTerm(row)] : '')),
      numbersOf(lines, 'list_size', 'integer', ({ list }) => list.list.genes.length),
      ...groupColumns(lines.map(({ row }) => row ?? {})),
      textsOf(lines, 'genes', ({ row, unannotated }) => (row ? hitGenes(row) : unannotated).join(',')),
    ],
  };
}

/** GOHyperGAll's report of many lists: a section for each list and aspect, ending with its unannotated genes. */
export function batchReport(enrichment: Enrichment, choice: ReportChoice): BatchReport {
  const isSmall = ({ list }: ListResult): boolean => list.genes.length < choice.leastListSize;
  const sections = enrichment.lists
    .filter((list) => !isSmall(list))
    .flatMap((list) =>
      list.aspects
        .filter(({ aspect }) => choice.aspects.length === 0 || choice.aspects.includes(aspect))
        .map((aspect) => sectionOf(enrichment, list, aspect, choice)),
    );
  const small = enrichment.lists.filter(isSmall).map(({ list }) => list.name);
  const reported = new Set(sections.flatMap(({ rows }) => rows.map(ontologyTerm)));
  const untested = [...choice.always].filter((term) => !reported.has(term));
  const warnings = [
    {
      message: `Left out ${counted(small.length, 'list')} of fewer than ${choice.leastListSize} genes.`,
      items: small,
    },
    {
      message: `Could not report ${counted(untested.length, 'chosen term')}: outside these aspects or the size limits.`,
      items: untested.map((term) => enrichment.annotated.ontology.ids[term]),
    },
  ];
  return {
    sections,
    table: reportTable(enrichment, sections, choice),
    warnings: warnings.filter(({ items }) => items.length > 0),
  };
}
