export interface GeneList {
  name: string;
  /** Distinct, in their source's order. */
  genes: string[];
  /** The measured genes that the list was chosen from, where known. Lists of one source share the array. */
  universe?: string[];
}
