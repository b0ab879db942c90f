import {
  holdsIntegers,
  distinctShare,
  isHeaded,
  share,
  type Layout,
  type LayoutColumn,
} from '../../text/layout';
import { columnFor, type Dialect } from '../dialect';
import { categoryOf, CATEGORIES, GO } from './categories';
import { holdsWords, likelyIdColumn } from '../columns';

/** What the columns of an annotation table are for. */
export interface TermColumns {
  dialect: string;
  tool?: Dialect;
  gene: LayoutColumn;
  terms: LayoutColumn[];
  /** Further categories. */
  sets: LayoutColumn[];
  name?: LayoutColumn;
  evidence?: LayoutColumn;
  qualifier?: LayoutColumn;
  taxon?: LayoutColumn;
  assigner?: LayoutColumn;
  support?: LayoutColumn;
}

type Role = Exclude<keyof TermColumns, 'dialect' | 'tool' | 'gene' | 'terms' | 'sets'>;

const QUALIFIERS =
  /^(NOT|enables|involved.in|located.in|part.of|is.active.in|acts.upstream|contributes.to|colocalizes.with)/;
const EVIDENCE_CODES =
  /^(EXP|I[DPMGE][AIP]|H(TP|DA|MP|GI|EP)|IB[AD]|IKR|IRD|IS[SOAM]|IGC|RCA|[TN]AS|IC|ND|NR)$/;

/** The ids in these columns support or refine an annotation, and are none themselves. */
function isAside({ key, values }: LayoutColumn): boolean {
  return (
    /^with(or)?(from)?$|extension|^(eco|evidence)(id|code|type)?$/.test(key) ||
    share(values, (value) => /^(\w+(:\d+)?\(\w+:|ECO:\d{7}$)/.test(value)) > 0.8
  );
}

/** The columns of known categories. The one that names the rows can hold such ids too, but is not among them. */
export function categoryColumns(layout: Layout): LayoutColumn[] {
  const found = layout.columns
    .slice(0, 300)
    .filter(
      (column) =>
        (!column.numeric || /kegg|^goid/.test(column.key)) && categoryOf(column) && !isAside(column),
    );
  return found.length === layout.columns.length
    ? found.filter((column) => column !== found.find((each) => !GO.isIn(each)))
    : found;
}

export function likelyTermColumns(layout: Layout, tool?: Dialect): TermColumns {
  const { columns } = layout;
  const placed = columnFor(tool, 'term', layout);
  // Where a tool has a column of evidence, the other ids of a row are about its one term.
  const known = placed && tool?.columns?.evidence ? [placed] : categoryColumns(layout);
  const main = CATEGORIES.find((category) => known.some((column) => categoryOf(column) === category));
  let terms = placed?.values.length ? [placed] : known.filter((column) => categoryOf(column) === main);
  const rest = columns.filter((column) => !known.includes(column));
  const find = (role: Role, test: (column: LayoutColumn) => boolean): LayoutColumn | undefined =>
    columnFor(tool, role, layout, tool?.cells ? undefined : rest.find(test));
  const evidence = find(
    'evidence',
    (column) =>
      /evidence(code)?$/.test(column.key) ||
      share(column.values, (value) => EVIDENCE_CODES.test(value)) > 0.9,
  );
  const isAspect = (column: LayoutColumn): boolean =>
    column.values.every((value) =>
      /^([PFC]|BP|MF|CC|biological.process|molecular.function|cellular.component)$/i.test(value),
    );
  const qualifier = find(
    'qualifier',
    ({ key, values }) =>
      /^(qualifiers?|negation)$/.test(key) || share(values, (value) => QUALIFIERS.test(value)) > 0.9,
  );
  const taxon = find('taxon', ({ key }) => /^tax(on)?(id)?$/.test(key));
  const candidates = rest.filter(
    (column) =>
      column !== evidence &&
      column !== qualifier &&
      column !== taxon &&
      !isAspect(column) &&
      !isHeaded(column, 'term'),
  );
  const ids = candidates.filter((column) => !column.numeric || holdsIntegers(column));
  // Without known ids, a set's name repeats more than a gene's.
  const guessed =
    terms.length === 0 &&
    (columns.find((column) => isHeaded(column, 'term', 'group')) ??
      columns
        .filter((column) => !isHeaded(column, 'gene', 'id'))
        .toSorted((a, b) => distinctShare(a) - distinctShare(b))[0]);
  if (guessed) terms = [guessed];
  const genes = ids.filter((column) => column !== guessed);
  const gene =
    columnFor(tool, 'id', layout) ?? (genes.length > 0 ? likelyIdColumn(layout, genes) : columns[0]);
  const isOneTermARow = terms.length === 1 && terms[0].values.every((value) => !/[;,|`]/.test(value));
  return {
    dialect:
      tool?.name ??
      (columns.length > 4 ? 'wide table' : isOneTermARow ? 'gene-term pairs' : 'genes with their terms'),
    tool,
    gene,
    terms,
    sets: known.filter((column) => categoryOf(column) !== main && column !== gene && column !== placed),
    name:
      isOneTermARow || tool?.columns?.name
        ? find(
            'name',
            (column) =>
              column !== gene &&
              column !== terms[0] &&
              holdsWords(column) &&
              namesTerms(column, terms[0], layout),
          )
        : undefined,
    evidence,
    qualifier,
    taxon,
    assigner: find('assigner', ({ key }) => /^(assignedby|source)$/.test(key)),
    support: find('support', ({ key }) => /^with(or)?from$/.test(key)),
  };
}

/** Whether a column goes with the term, and not with the gene. */
function namesTerms(column: LayoutColumn, term: LayoutColumn, { rows }: Layout): boolean {
  if (/^gene|definition|domain/.test(column.key)) return false;
  const [names, terms] = [new Map<string, string>(), new Map<string, string>()];
  const agrees = (seen: Map<string, string>, key: string, value: string): boolean =>
    !key || !value || (seen.get(key) ?? seen.set(key, value).get(key)) === value;
  return (
    share(
      rows,
      (cells) =>
        agrees(names, cells[term.index], cells[column.index]) &&
        agrees(terms, cells[column.index], cells[term.index]),
    ) > 0.95
  );
}
