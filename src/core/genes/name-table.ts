/** Ids with other names for them: a probe assignment, labels, an id table, names of gene sets. */
export interface NameTable {
  /** At least two. The first holds the ids; a cell may hold several names with `;` between. */
  columns: { name: string; values: string[] }[];
}
