import { UserError } from '../../errors';
import type { NameTable } from '../../genes/name-table';
import type { Annotation } from '../../ontology/annotation';
import { textColumn, type Table } from '../../table';
import { counted } from '../../wording';
import { PREVIEW_ROWS } from '../reading';
import { detached } from '../text/lines';
import type { Notes } from '../text/notes';

/** A column of millions of names, as numbers. Files repeat a name on neighbouring lines. */
export class CodedColumn {
  readonly labels: string[] = [];
  private readonly index = new Map<string, number>();
  private codes = new Uint32Array(1024);
  private length = 0;
  private last = -1;

  push(label: string): number {
    if (this.last < 0 || label !== this.labels[this.last]) {
      this.last = this.index.get(label) ?? this.labels.length;
      if (this.last === this.labels.length) {
        this.labels.push(detached(label));
        this.index.set(this.labels[this.last], this.last);
      }
    }
    if (this.length === this.codes.length) {
      const codes = new Uint32Array(this.length * 2);
      codes.set(this.codes);
      this.codes = codes;
    }
    return (this.codes[this.length++] = this.last);
  }

  finish(): Uint32Array {
    return this.codes.subarray(0, this.length);
  }
}

function countPairs({ genes, terms, geneOf, termOf }: Annotation): number {
  const next = new Int32Array(geneOf.length);
  const first = new Int32Array(genes.length).fill(-1);
  for (let row = 0; row < geneOf.length; row++) {
    next[row] = first[geneOf[row]];
    first[geneOf[row]] = row;
  }
  const seenWith = new Int32Array(terms.length).fill(-1);
  let pairs = 0;
  for (let gene = 0; gene < genes.length; gene++)
    for (let row = first[gene]; row >= 0; row = next[row]) {
      if (seenWith[termOf[row]] !== gene) pairs++;
      seenWith[termOf[row]] = gene;
    }
  return pairs;
}

const FILTERS = {
  withoutEvidence: 'Leave out these evidence codes',
  withoutAssigners: 'Leave out what these sources assigned',
  withoutSupport: 'Leave out what rests on these databases (with/from)',
};

/** Collects gene-term rows. `evidence`, `assigners` and `support` get a value for every row, or for none. */
export class AnnotationBuilder {
  readonly evidence = new CodedColumn();
  readonly assigners = new CodedColumn();
  /** The databases of the with/from column, with | between. */
  readonly support = new CodedColumn();
  negations = 0;
  private readonly genes = new CodedColumn();
  private readonly terms = new CodedColumn();
  private readonly termNames: string[] = [];
  private readonly aliases: string[][];

  constructor(private readonly aliasNames: string[] = []) {
    this.aliases = aliasNames.map(() => []);
  }

  /** Returns the gene's number. */
  add(gene: string, term: string, termName = ''): number {
    this.termNames[this.terms.push(term)] ||= detached(termName);
    return this.genes.push(gene);
  }

  /** `names` may be several, with ; between. */
  addAlias(gene: number, column: number, names: string): void {
    const known = this.aliases[column][gene];
    if (!known) this.aliases[column][gene] = detached(names);
    else if (known !== names && known.length < 2000 && names && !`;${known};`.includes(`;${names};`))
      this.aliases[column][gene] = detached(`${known};${names}`);
  }

  /** Every row, as read. */
  all(): Annotation {
    const { genes, terms, termNames, evidence } = this;
    const others = this.aliasNames.map((name, i) => ({
      name,
      values: genes.labels.map((_, gene) => this.aliases[i][gene] ?? ''),
    }));
    const aliases: NameTable = { columns: [{ name: 'id', values: genes.labels }, ...others] };
    return {
      genes: genes.labels,
      terms: terms.labels,
      termNames,
      geneOf: genes.finish(),
      termOf: terms.finish(),
      ...(evidence.labels.length > 0 && { evidence: { labels: evidence.labels, codes: evidence.finish() } }),
      ...(others.length > 0 && { aliases }),
    };
  }

  /** Without the rows that the user leaves out; the summary counts them too. */
  finish(
    notes: Notes,
    usuallyWithout: string[] = [],
  ): { value: Annotation; summary: Record<string, number>; preview: Table } {
    const all = this.all();
    if (all.geneOf.length === 0)
      throw new UserError({
        cause: 'The annotation is empty: no row ties a gene to a term.',
        remedy: 'Check the choice of columns.',
      });
    if (this.negations > 0)
      notes.warn(`Left out ${counted(this.negations, 'row')} with NOT, which deny an annotation.`);
    const dropped = new Uint8Array(all.geneOf.length);
    markDropped(this.evidence, 'withoutEvidence', usuallyWithout, notes, dropped);
    markDropped(this.assigners, 'withoutAssigners', [], notes, dropped);
    markDropped(this.support, 'withoutSupport', [], notes, dropped);
    const value = dropped.includes(1) ? withoutRows(all, dropped) : all;
    if (value.geneOf.length === 0)
      throw new UserError({
        cause: 'Every row of this annotation is left out by its evidence or source.',
        remedy: 'Leave out less.',
      });
    if (value !== all) {
      const why =
        notes.options.withoutEvidence || notes.options.withoutAssigners || notes.options.withoutSupport
          ? 'by evidence or source'
          : 'with the evidence ND (no data)';
      notes.warn(
        `Left out ${counted(all.geneOf.length - value.geneOf.length, 'row')} ${why}; ${counted(value.genes.length, 'gene')} still annotated.`,
      );
    }
    return {
      value,
      summary: { genes: all.genes.length, terms: all.terms.length, pairs: countPairs(all) },
      preview: previewOf(value),
    };
  }
}

function markDropped(
  column: CodedColumn,
  option: keyof typeof FILTERS,
  usual: string[],
  notes: Notes,
  dropped: Uint8Array,
): void {
  if (column.labels.every((label) => label === '')) return;
  const codes = column.finish();
  const rows = new Float64Array(column.labels.length);
  for (let row = 0; row < codes.length; row++) rows[codes[row]]++;
  const parts = column.labels.map((label) => label.split('|'));
  const counts = new Map<string, number>();
  parts.forEach((names, code) =>
    names.forEach((name) => counts.set(name, (counts.get(name) ?? 0) + rows[code])),
  );
  const values = [...counts]
    .sort((a, b) => b[1] - a[1])
    .map(([value, count]) => ({ value, label: value || 'none given', count }));
  const without = new Set(notes.chooseMany(option, FILTERS[option], values, usual));
  if (without.size === 0) return;
  const isOut = parts.map((names) => Number(names.some((name) => without.has(name))));
  for (let row = 0; row < codes.length; row++) dropped[row] |= isOut[codes[row]];
}

function withoutRows(all: Annotation, dropped: Uint8Array): Annotation {
  const keptCount = dropped.length - dropped.reduce((sum, flag) => sum + flag, 0);
  const kept = (codes: Uint32Array): Uint32Array => {
    const rest = new Uint32Array(keptCount);
    for (let row = 0, at = 0; row < codes.length; row++) if (!dropped[row]) rest[at++] = codes[row];
    return rest;
  };
  const renumbered = (codes: Uint32Array, count: number): [Uint32Array, (values: string[]) => string[]] => {
    const places = new Int32Array(count).fill(-1);
    const used: number[] = [];
    const rest = kept(codes);
    for (let row = 0; row < rest.length; row++) {
      if (places[rest[row]] < 0) places[rest[row]] = used.push(rest[row]) - 1;
      rest[row] = places[rest[row]];
    }
    return [rest, (values) => used.map((code) => values[code])];
  };
  const [geneOf, ofGenes] = renumbered(all.geneOf, all.genes.length);
  const [termOf, ofTerms] = renumbered(all.termOf, all.terms.length);
  return {
    genes: ofGenes(all.genes),
    terms: ofTerms(all.terms),
    termNames: ofTerms(all.termNames),
    geneOf,
    termOf,
    evidence: all.evidence && { labels: all.evidence.labels, codes: kept(all.evidence.codes) },
    aliases: all.aliases && {
      columns: all.aliases.columns.map(({ name, values }) => ({ name, values: ofGenes(values) })),
    },
  };
}

function previewOf({ genes, terms, termNames, geneOf, termOf, evidence }: Annotation): Table {
  const first = (labels: string[], codes: Uint32Array): string[] =>
    Array.from(codes.subarray(0, PREVIEW_ROWS), (code) => labels[code]);
  const columns = [textColumn('gene', first(genes, geneOf)), textColumn('term', first(terms, termOf))];
  if (termNames.some(Boolean)) columns.push(textColumn('name', first(termNames, termOf)));
  if (evidence) columns.push(textColumn('evidence', first(evidence.labels, evidence.codes)));
  return { columns };
}

/** "PANTHER:PTN1|UniProtKB:P1,UniProtKB:P2" gives "PANTHER|UniProtKB". */
export function supportingDatabases(withFrom: string): string {
  if (!/[|,]/.test(withFrom)) return withFrom.slice(0, Math.max(0, withFrom.indexOf(':')));
  return [...new Set(withFrom.match(/(?<=^|[|,] ?)[^:|, ]+(?=:)/g))].sort().join('|');
}

export function isNegation(qualifier: string): boolean {
  return /(^|[|\s])not($|[|\s_])/i.test(qualifier);
}
