/** What a project saves of an organism, and all that is known of one of UniProt's reference proteomes. */
export interface OrganismName {
  name: string;
  taxon: number;
  proteome: string;
}

/** A row of organisms.tsv. */
export interface Organism extends OrganismName {
  /** The GO Consortium's name for its annotation file. */
  goFile?: string;
  commonName?: string;
  /** Of its gene ids, in any letter case. */
  idPattern?: RegExp;
  /** How its symbols are written, where that hints at it. */
  symbols?: string;
  /** Its slim, besides the generic one. */
  slim?: string;
  /** Where `taxon` is a strain's. */
  speciesTaxon?: number;
  /** A second name that finds it, in a search and at WikiPathways. */
  otherName?: string;
  /** Of its packed annotation, where that is known. */
  megabytes?: number;
}

/** Without strain and synonyms. */
export function speciesName({ name }: Pick<Organism, 'name'>): string {
  return name.replace(/ (\(|strain ).*/, '');
}

/** For the middle of a sentence. */
export function shortName(organism: Pick<Organism, 'name' | 'commonName'>): string {
  return organism.commonName || speciesName(organism);
}

export function titleOf(organism: Pick<Organism, 'name' | 'commonName'>): string {
  return shortName(organism).replace(/^./, (letter) => letter.toUpperCase());
}
