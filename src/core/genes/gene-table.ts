import type { Column } from '../table';

/** Genes with scores: a differential expression table, a ranking, or fold changes alone. */
export interface GeneTable {
  name: string;
  /** One for each row; a gene may repeat. */
  genes: string[];
  /** Every column but the genes', under distinct names. */
  columns: Column[];
  /** Where the table holds several comparisons or clusters: that of each row. */
  groups?: string[];
  /** Names of the number columns with a known meaning. `logFoldChange` is always on the log2 scale. */
  roles: { p?: string; adjustedP?: string; logFoldChange?: string; statistic?: string };
}
