import { keyOf } from '../genes/gene-list';
import { rowOf } from '../ontology/rows';
import { numbersOf, textsOf, type Table } from '../table';
import { formatP } from '../wording';
import type { Enrichment, ListResult } from './enrich';
import { adjustedOf, findings, significanceRule, supportingGenes, type TermFilter } from './findings';
import { nesOf, ontologyTerm, pOf, termSize, type ResultRow } from './result-table';
import { MOST_THEMES, themesOf, type ThemeTerm } from './themes';

export type Side = 'up' | 'down' | '';

export interface SummaryTerm {
  id: string;
  name: string;
  p: number;
}

/** A group of significant terms. Its numbers and genes are those of the term that names it. */
export interface Theme extends SummaryTerm {
  list: string;
  side: Side;
  aspect: string;
  adjusted: number;
  size: number;
  genes: string[];
  /** All of its terms, that one first. */
  terms: SummaryTerm[];
}

export interface Summary {
  /** The list, or what an up and a down list have in common. */
  subject: string;
  themes: Theme[];
  significant: number;
  /** What makes a term significant, in words. */
  cutoff: string;
  /** Significant terms that are in no theme. */
  loose: number;
}

const SIDED = /^(.*?)[ ._-]?\b(up|down)(?:regulated|-regulated)?\b(.*)$/i;

/** A list's side, and its name without that. Underscores count as spaces, so that `flu_UP` has one. */
function sideOf({ list }: ListResult): { side: Side; stem: string; name: string } {
  const parted = (text: string): string[] => SIDED.exec(text.replaceAll('_', ' '))?.slice(1) ?? [];
  const [before = keyOf(list), side = '', after = ''] = parted(keyOf(list));
  const name = list.name
    .replace(new RegExp(`[ ._-]?(?<![a-z])${side}(-?regulated)?(?![a-z])`, 'i'), '')
    .trim();
  return { side: side.toLowerCase() as Side, stem: before + after, name };
}

/** The up and the down list that belong together, where this is one of them; otherwise just this list. */
export function sidesOf({ lists }: Enrichment, list: ListResult): { list: ListResult; side: Side }[] {
  const own = sideOf(list);
  const pair = (['up', 'down'] as const).flatMap((side) => {
    const found = lists.filter((other) => sideOf(other).side === side && sideOf(other).stem === own.stem);
    return found.length === 1 ? [{ list: found[0], side }] : [];
  });
  return own.side && pair.length === 2 ? pair : [{ list, side: '' }];
}

/** The terms of one side of the figure. A ranking has both sides in one list. */
function halvesOf(enrichment: Enrichment, list: ListResult, filter: TermFilter): [Side, ResultRow[]][] {
  const rowsOf = (own: ListResult): ResultRow[] =>
    findings(enrichment, own, {
      ...filter,
      show: 'significant',
      subset: filter.subset === 'simplified' ? 'all' : filter.subset,
    });
  const { needs } = enrichment.methods[filter.method];
  if (needs === 'list') return sidesOf(enrichment, list).map((half) => [half.side, rowsOf(half.list)]);
  const rows = rowsOf(list);
  const hasSides =
    list.ranking?.values.some((value) => value < 0) && !list.ranking.notes.includes('unsigned');
  if (needs === 'scores' || !hasSides) return [['', rows]];
  const isUp = (row: ResultRow): boolean => (nesOf(row, filter.method) ?? 0) > 0;
  return [
    ['up', rows.filter(isUp)],
    ['down', rows.filter((row) => !isUp(row))],
  ];
}

export function summaryOf(enrichment: Enrichment, list: ListResult, filter: TermFilter): Summary {
  const { method } = filter;
  const { ids, names } = enrichment.annotated.ontology;
  const { needs } = enrichment.methods[method];
  // Tests of scores and of depletion rest on all of a term's genes, not on those of the list.
  const restsOnAll = needs === 'scores' || (needs === 'list' && enrichment.settings.direction === 'under');
  const termOf = (row: ResultRow): ThemeTerm & { row: ResultRow } => {
    const { sets, tally } = row.aspect;
    const genes = restsOnAll
      ? Array.from(rowOf(sets.genesOf, row.term), (gene) => sets.genes[gene])
      : supportingGenes(enrichment, row, method);
    return { row, genes, p: pOf(row, method), size: termSize(row), universeSize: tally.universeSize };
  };
  const brief = ({ row, p }: ReturnType<typeof termOf>): SummaryTerm => ({
    id: ids[ontologyTerm(row)],
    name: names[ontologyTerm(row)],
    p,
  });
  const halves = halvesOf(enrichment, list, filter);
  const half = Math.ceil(MOST_THEMES / 2);
  const grouped = halves.map(([side, rows], i) => {
    const others = halves[1 - i]?.[1].length ?? 0;
    const { themes, loose } = themesOf(rows.map(termOf), Math.max(half - i, MOST_THEMES - others));
    return { side, themes, loose };
  });
  return {
    subject: halves.length > 1 && needs === 'list' ? sideOf(list).name || list.list.name : list.list.name,
    themes: grouped.flatMap(({ side, themes }) =>
      themes.map((terms): Theme => {
        const [{ row, size, genes }] = terms;
        return {
          ...brief(terms[0]),
          list: row.list.list.name,
          side,
          aspect: row.aspect.aspect,
          adjusted: adjustedOf(row, method),
          size,
          genes,
          terms: terms.map(brief),
        };
      }),
    ),
    significant: halves.reduce((sum, [, rows]) => sum + rows.length, 0),
    cutoff: significanceRule(enrichment, method, filter),
    loose: grouped.reduce((sum, { loose }) => sum + loose.length, 0),
  };
}

const TOLD_THEMES = 3;

/** The best themes of each side, as a sentence or two. */
export function themeWords({ subject, themes }: Summary, adjustedName: string): string {
  const worded = ({ name, p, adjusted }: Theme): string =>
    `${name} (${Number.isNaN(adjusted) ? `p ${formatP(p)}` : `${adjustedName} ${formatP(adjusted)}`})`;
  return [...new Set(themes.map(({ side }) => side))]
    .map((side) => {
      const best = themes.filter((theme) => theme.side === side).slice(0, TOLD_THEMES);
      const whose = side ? `the genes that went ${side} in “${subject}”` : `“${subject}”`;
      return `The ${best.length > 1 ? 'strongest themes' : 'theme'} of ${whose}: ${best.map(worded).join('; ')}.`;
    })
    .join(' ');
}

export function themeTable({ themes }: Summary, adjustedName: string): Table {
  const columns = [
    textsOf(themes, 'theme', ({ name }) => name, 'The most telling of its terms'),
    textsOf(themes, 'side', ({ side }) => side, 'Whether its genes went up or down'),
    numbersOf(themes, 'p', 'p', ({ p }) => p, 'Of the term that names the theme'),
    numbersOf(themes, adjustedName, 'p', ({ adjusted }) => adjusted, 'Of the term that names the theme'),
    numbersOf(
      themes,
      'genes found',
      'integer',
      ({ genes }) => genes.length,
      'The genes that make that term significant',
    ),
    numbersOf(themes, 'genes in term', 'integer', ({ size }) => size, 'That term’s genes in the universe'),
    numbersOf(themes, 'terms', 'integer', ({ terms }) => terms.length, 'Significant terms in the theme'),
    textsOf(themes, 'term', ({ id }) => id),
    textsOf(themes, 'list', ({ list }) => list),
    textsOf(themes, 'genes', ({ genes }) => genes.join(',')),
    textsOf(themes, 'all terms', ({ terms }) => terms.map(({ id }) => id).join(',')),
  ];
  const isEmpty = (cell: string | number): boolean => cell === '' || Number.isNaN(cell);
  return { columns: columns.filter(({ values }) => !Array.from<string | number>(values).every(isEmpty)) };
}
