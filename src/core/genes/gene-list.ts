import type { GeneTable } from './gene-table';

export interface GeneList {
  name: string;
  /** Distinct, in their source's order. */
  genes: string[];
  /** The measured genes that the list was chosen from, where known. Lists of one source share the array. */
  universe?: string[];
  /** The table that the list was chosen from, which gives its genes their scores. */
  source?: { name: string; table: GeneTable };
  /** The list's ids before they were turned into genes. */
  probes?: string[];
  /** Lists of one series differ in their threshold alone. */
  series?: { name: string; threshold: number };
}
