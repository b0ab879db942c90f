import type { GeneTable } from '../../genes/gene-table';
import { lociOf } from '../../genes/loci';
import type { NameTable } from '../../genes/name-table';
import { nodeName } from '../network';

/** A node's own label, or else those of its loci; a node or locus without one shows itself. */
export function labelsOf(
  nodes: readonly string[],
  ids: readonly string[],
  labels: readonly string[],
): string[] {
  const given = new Map<string, string>();
  ids.forEach((id, row) => labels[row] && !given.has(nodeName(id)) && given.set(nodeName(id), labels[row]));
  return nodes.map(
    (node) =>
      given.get(node) ??
      lociOf(node)
        .map((locus) => given.get(locus) ?? locus)
        .join(';'),
  );
}

const LONGEST_DRAWN = 32;

/** For the picture only: tables and files have the whole of it. */
export function shortened(label: string): string {
  if (label.length <= LONGEST_DRAWN) return label;
  const [first, ...others] = lociOf(label);
  return others.length > 0 && first.length < LONGEST_DRAWN - 4
    ? `${first} +${others.length}`
    : `${[...label].slice(0, LONGEST_DRAWN - 1).join('')}…`;
}

/** The ids of a table of names or of scores, and its columns of text. */
export function labelColumnsOf(table: NameTable | GeneTable): {
  ids: readonly string[];
  columns: { name: string; values: readonly string[] }[];
} {
  if ('genes' in table)
    return { ids: table.genes, columns: table.columns.filter((column) => column.type === 'text') };
  return { ids: table.columns[0].values, columns: table.columns.slice(1) };
}
