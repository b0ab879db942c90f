/** Stanza `stanza[i]` names the word `word[i]`. */
export interface Mentions {
  stanza: Uint32Array;
  word: Uint32Array;
}

/**
 * The terms as a file tells them. OBO lets a term be told in several stanzas.
 * Ids, namespaces, relations and subsets are numbers into `words`, of which the first is ''.
 */
export interface Stanzas {
  words: string[];
  /** One for each stanza. */
  ids: Uint32Array;
  names: string[];
  namespaces: Uint32Array;
  /** Of any relation: those outside RELATIONS are counted and left out. */
  parents: Mentions & { relation: Uint32Array };
  altIds: Mentions;
  replacedBy: Mentions;
  subsets: Mentions;
  /** The stanzas that call their term obsolete. */
  obsolete: Uint32Array;
}

export interface OntologyHeader {
  /** Such as "go". */
  name?: string;
  dataVersion?: string;
  subsets?: { id: string; description: string }[];
}
