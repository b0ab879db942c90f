import { UserError } from '../../errors';
import type { NameTable } from '../../genes/name-table';
import type { Annotation } from '../../ontology/annotation';
import { countPairs, pairTable, withoutRows } from '../../ontology/annotation-rows';
import type { Table } from '../../table';
import { counted } from '../../wording';
import { PREVIEW_ROWS } from '../reading';
import { detached } from '../text/lines';
import type { Notes } from '../text/notes';
import { CodedColumn } from './coded-column';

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
    const code = this.terms.push(term);
    if (code === this.termNames.length || (termName && !this.termNames[code]))
      this.termNames[code] = detached(termName);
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
      preview: pairTable(value, PREVIEW_ROWS),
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

const [BAR, COMMA, COLON] = [124, 44, 58];

/** "PANTHER:PTN1|UniProtKB:P1,UniProtKB:P2" gives "PANTHER|UniProtKB". */
export function supportingDatabases(withFrom: string): string {
  const names: string[] = [];
  let start = 0;
  for (let i = 0; i < withFrom.length; i++) {
    const code = withFrom.charCodeAt(i);
    if (code === BAR || code === COMMA) start = i + 1;
    else if (code === COLON && start >= 0) {
      const name = withFrom.slice(start, i).trim();
      if (!names.includes(name)) names.push(name);
      start = -1;
    }
  }
  return names.length === 1 ? names[0] : names.join('|');
}

export function isNegation(qualifier: string): boolean {
  return (qualifier.includes('NOT') || qualifier.includes('ot')) && /(^|[|\s])not($|[|\s_])/i.test(qualifier);
}
