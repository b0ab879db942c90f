import { lociOf } from './loci';

/** Ids with other names for them: a probe assignment, labels, an id table, names of gene sets. */
export interface NameTable {
  /** At least two. The first holds the ids; a cell may hold several names with `;` between. */
  columns: { name: string; values: string[] }[];
}

/** Affymetrix writes /// between a probe's genes. */
export function withSemicolons(cell: string): string {
  return cell.replace(/\s*\/\/\/\s*/g, ';');
}

/** A probe on several lines has the loci of all of them. */
export function lociOfProbes({ columns: [probes, loci] }: NameTable): Map<string, string[]> {
  const found = new Map<string, string[]>();
  probes.values.forEach((probe, row) => {
    found.set(probe, [...new Set([...(found.get(probe) ?? []), ...lociOf(loci.values[row].trim())])]);
  });
  return found;
}
