import type { Relations } from '../ontology/hierarchy';
import type { PAdjustment } from '../stats/corrections';
import type { Direction } from '../stats/discrete';

export type Correction = PAdjustment | 'gohypergall' | 'random' | 'none';

export interface EnrichmentSettings {
  /** Ids from METHODS. The first leads the table. */
  methods: string[];
  /** None means all. */
  aspects: string[];
  relations: Relations;
  direction: Direction;
  /** Of a term, within the universe. */
  minSize: number;
  maxSize: number;
  /** The p at which elim and conditional take a term's genes from the terms above. */
  cutoff: number;
  /** Conditional's least odds ratio: by default 1 for over, and 0 for under. */
  oddsCutoff?: number;
  parentJoin: 'union' | 'intersection';
  correction: Correction;
  /** GOHyperGAll's Nannot. */
  leastDirectGenes: number;
  rootAsUnknown: boolean;
  /** Genes without a term stay in the universe and in the list. */
  keepUnannotated: boolean;
  /** A table's NA and untested rows count as measured. */
  withMissing: boolean;
  /** A bare number of genes, in place of every list's universe. */
  universeSize?: number;
  randomLists: number;
  permutations: number;
  seed: number;
}

export const DEFAULT_SETTINGS: EnrichmentSettings = {
  methods: ['classic.fisher'],
  aspects: [],
  relations: 'part_of',
  direction: 'over',
  minSize: 5,
  maxSize: Infinity,
  cutoff: 0.01,
  parentJoin: 'union',
  correction: 'BH',
  leastDirectGenes: 2,
  rootAsUnknown: false,
  keepUnannotated: false,
  withMissing: false,
  randomLists: 50,
  permutations: 1000,
  seed: 1,
};

export const CORRECTION_NAMES: Record<Correction, string> = {
  BH: 'Benjamini-Hochberg',
  BY: 'Benjamini-Yekutieli',
  holm: 'Holm',
  bonferroni: 'Bonferroni',
  gohypergall: 'GOHyperGAll’s Bonferroni',
  random: 'FDR from random lists',
  none: 'None',
};

/** What the corrected value is called: only some corrections give a false discovery rate. */
export function adjustedName(correction: Correction): 'FDR' | 'adjusted p' {
  return ['BH', 'BY', 'random'].includes(correction) ? 'FDR' : 'adjusted p';
}
