import { distinctShare, isHeaded, share, type Layout, type LayoutColumn } from '../../text/layout';
import { categoryOf, CATEGORIES, GO } from './categories';
import { holdsIntegers, holdsWords, likelyIdColumn } from '../columns';

/** What the columns of an annotation table are for. */
export interface TermColumns {
  dialect: string;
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

type Role = Exclude<keyof TermColumns, 'dialect' | 'terms' | 'sets'>;

interface Tool {
  name: string;
  /** Keys of the columns that only this tool writes. */
  keys?: RegExp[];
  /** For files without a header: what a row looks like, and which column has which role. */
  row?: (cells: string[]) => boolean;
  places?: Partial<Record<Role, number>>;
  terms?: number;
}

const isGo = (cell = ''): boolean => /^GO:\d{7}$/.test(cell);

const TOOLS: Tool[] = [
  {
    name: 'NCBI gene2go',
    row: (cells) => /^\d+$/.test(cells[0]) && /^\d+$/.test(cells[1]) && isGo(cells[2]) && cells.length >= 8,
    places: { taxon: 0, gene: 1, evidence: 3, qualifier: 4, name: 5 },
  },
  {
    name: 'TAIR GO slim table',
    row: (cells) => isGo(cells[5]) && /^[PFC]$/.test(cells[7]) && cells.length >= 13,
    places: { gene: 0, qualifier: 3, name: 4, evidence: 9, support: 11, assigner: 13 },
    terms: 5,
  },
  {
    name: 'InterProScan',
    row: (cells) => /^[0-9a-f]{32}$/i.test(cells[1] ?? '') && cells.length >= 11,
    places: { gene: 0 },
    terms: 13,
  },
  { name: 'Trinotate', keys: [/^geneid$/, /^transcriptid$/, /^geneontology/], places: { gene: 0 } },
  { name: 'eggNOG-mapper', keys: [/^query/, /^seed(eggnog)?ortholog$/], places: { gene: 0 } },
  { name: 'Phytozome', keys: [/^pacid$/, /^locusname$/], places: { gene: 1 } },
  { name: 'BioMart', keys: [/^(gotermaccession|goslimgoaaccessions)$/] },
  { name: 'UniProt', keys: [/^entry$/, /^geneontology/] },
  { name: 'Blast2GO', keys: [/^(seqname|sequencename)$/, /^(go|goids|gos|annotationgoid)$/] },
];

const QUALIFIERS =
  /^(NOT|enables|involved.in|located.in|part.of|is.active.in|acts.upstream|contributes.to|colocalizes.with)/;
const EVIDENCE_CODES =
  /^(EXP|I[DPMGE][AIP]|H(TP|DA|MP|GI|EP)|IB[AD]|IKR|IRD|IS[SOAM]|IGC|RCA|[TN]AS|IC|ND|NR)$/;

export function toolOf({ columns, rows, hasHeader }: Layout): Tool | undefined {
  return TOOLS.find(({ keys, row }) =>
    row
      ? share(rows.slice(0, 50), row) > 0.8
      : hasHeader && keys?.every((key) => columns.some((column) => key.test(column.key))),
  );
}

/** The columns of known categories. The one that names the rows can hold such ids too, but is not among them. */
export function categoryColumns(layout: Layout): LayoutColumn[] {
  const found = layout.columns
    .slice(0, 300)
    .filter((column) => (!column.numeric || /kegg|^goid/.test(column.key)) && categoryOf(column));
  return found.length === layout.columns.length
    ? found.filter((column) => column !== found.find((each) => !GO.isIn(each)))
    : found;
}

export function likelyTermColumns(layout: Layout): TermColumns {
  const { columns } = layout;
  const tool = toolOf(layout);
  const at = (index: number | undefined): LayoutColumn | undefined =>
    columns.find((column) => column.index === index);
  const known = categoryColumns(layout).filter(({ index }) => index !== tool?.places?.support);
  const main = CATEGORIES.find((category) => known.some((column) => categoryOf(column) === category));
  const placed = at(tool?.terms);
  let terms = placed?.values.length ? [placed] : known.filter((column) => categoryOf(column) === main);
  const rest = columns.filter((column) => !known.includes(column));
  const find = (role: Role, test: (column: LayoutColumn) => boolean): LayoutColumn | undefined =>
    tool?.row ? at(tool.places?.[role]) : rest.find(test);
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
  const gene = at(tool?.places?.gene) ?? (genes.length > 0 ? likelyIdColumn(layout, genes) : columns[0]);
  const isOneTermARow = terms.length === 1 && terms[0].values.every((value) => !/[;,|`]/.test(value));
  return {
    dialect:
      tool?.name ??
      (columns.length > 4 ? 'wide table' : isOneTermARow ? 'gene-term pairs' : 'genes with their terms'),
    gene,
    terms,
    sets: known.filter((column) => categoryOf(column) !== main && column !== gene),
    name: isOneTermARow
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
