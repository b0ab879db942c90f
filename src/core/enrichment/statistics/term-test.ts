import { rowSize, type CompressedRows } from '../../ontology/rows';
import type { TermSets } from '../../ontology/term-sets';
import type { Trial } from '../trial';

/** The p-value of a term, once the genes of some terms below it have left both it and the universe. */
export type TermTest = (term: number, without?: Iterable<number>) => number;

/** The terms that an algorithm works on. All others get p = 1 and are nobody's children. */
export interface WorkingGraph {
  size: number;
  bottomUp: number[];
  childrenOf(term: number): number[];
}

export function workingGraph({ sets, settings }: Trial, hits?: Uint32Array): WorkingGraph {
  const size = sets.terms.length;
  const inside = new Uint8Array(size);
  const bottomUp: number[] = [];
  for (let term = size - 1; term >= 0; term--) {
    if (hits?.[term] === 0 || rowSize(sets.genesOf, term) < Math.max(1, settings.minSize)) continue;
    inside[term] = 1;
    bottomUp.push(term);
  }
  const { offsets, items } = sets.children;
  return {
    size,
    bottomUp,
    childrenOf(term) {
      const children: number[] = [];
      for (let i = offsets[term]; i < offsets[term + 1]; i++) if (inside[items[i]]) children.push(items[i]);
      return children;
    },
  };
}

/** The union of some terms' genes. A new stamp empties it at no cost. */
export class GeneUnion {
  size = 0;
  /** Its genes that have a flag. */
  hits = 0;
  private stamp = 0;
  private readonly stamps: Uint32Array;
  private readonly genesOf: CompressedRows;

  constructor(
    sets: TermSets,
    private readonly flags: Uint8Array = new Uint8Array(sets.genes.length),
  ) {
    this.stamps = new Uint32Array(sets.genes.length);
    this.genesOf = sets.genesOf;
  }

  of(terms: Iterable<number>): this {
    const { stamps, flags } = this;
    const { offsets, items } = this.genesOf;
    const stamp = ++this.stamp;
    let size = 0;
    let hits = 0;
    for (const term of terms) {
      for (let i = offsets[term], end = offsets[term + 1]; i < end; i++) {
        const gene = items[i];
        if (stamps[gene] === stamp) continue;
        stamps[gene] = stamp;
        size++;
        hits += flags[gene];
      }
    }
    this.size = size;
    this.hits = hits;
    return this;
  }

  has(gene: number): boolean {
    return this.stamps[gene] === this.stamp;
  }
}
