import type { NameTable } from '../genes/name-table';

/**
 * Genes tied to terms, as read: GO and other ontologies' annotations, and gene sets alike.
 * Row i ties `genes[geneOf[i]]` to `terms[termOf[i]]`. A pair may repeat, with other evidence.
 */
export interface Annotation {
  genes: string[];
  terms: string[];
  /** One for each term, '' where the file gives none. */
  termNames: string[];
  geneOf: Uint32Array;
  termOf: Uint32Array;
  /** Row i has the code `labels[codes[i]]`, which is '' where there is none. */
  evidence?: { labels: string[]; codes: Uint32Array };
  /** The genes' other ids, such as a GAF's symbols and synonyms. */
  aliases?: NameTable;
  /** Where the file nests its terms itself, as MapMan does: all of them, each after its parent, which is -1 for a root. */
  tree?: { name: string; ids: string[]; names: string[]; parents: number[] };
  /** The other categories of a wide table, such as KEGG pathways beside GO. */
  categories?: { name: string; sets: Annotation }[];
}
