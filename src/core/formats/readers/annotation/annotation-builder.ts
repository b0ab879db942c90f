import type { NameTable } from '../../../genes/name-table';
import { detached } from '../../text/lines';
import type { AnnotationRows } from './annotation-filters';
import { CodedColumn } from './coded-column';

/** Collects gene-term rows. `evidence`, `assigners` and `support` get a value for every row, or for none. */
export class AnnotationBuilder {
  readonly evidence = new CodedColumn();
  readonly assigners = new CodedColumn();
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

  finish(): AnnotationRows {
    const [genes, terms, evidence] = [this.genes.finish(), this.terms.finish(), this.evidence.finish()];
    const others = this.aliasNames.map((name, i) => ({
      name,
      values: genes.labels.map((_, gene) => this.aliases[i][gene] ?? ''),
    }));
    const aliases: NameTable = { columns: [{ name: 'id', values: genes.labels }, ...others] };
    return {
      all: {
        genes: genes.labels,
        terms: terms.labels,
        termNames: this.termNames,
        geneOf: genes.codes,
        termOf: terms.codes,
        ...(evidence.labels.length > 0 && { evidence }),
        ...(others.length > 0 && { aliases }),
      },
      assigners: this.assigners.finish(),
      support: this.support.finish(),
      negations: this.negations,
    };
  }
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
