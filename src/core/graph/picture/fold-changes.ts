import { UserError, type Warning } from '../../errors';
import type { GeneTable } from '../../genes/gene-table';
import { lociOf } from '../../genes/loci';
import { addTo } from '../../indices';
import { listed } from '../../wording';
import { nodeName } from '../network';

/** The log fold changes, or the one column of a table of genes and numbers. */
function foldColumnOf({ columns, roles }: GeneTable): ArrayLike<number> | undefined {
  const numbers = columns.filter((column) => column.type !== 'text');
  const alone = numbers.length === 1 && numbers[0].name !== roles.p && numbers[0].name !== roles.adjustedP;
  return (alone ? numbers[0] : numbers.find(({ name }) => name === roles.logFoldChange))?.values;
}

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

/** A node's own fold change, or else the mean over its loci; NaN where there is none. Repeated genes are averaged. */
export function foldChangesOf(
  nodes: readonly string[],
  table: GeneTable,
  file: string,
): { changes: Float64Array; warnings: Warning[] } {
  const values = foldColumnOf(table);
  if (!values)
    throw new UserError({
      file,
      cause: 'It has no column of fold changes.',
      remedy: 'Choose that column, or another table.',
    });
  if (new Set(table.groups).size > 1) {
    throw new UserError({
      file,
      cause: 'It holds several comparisons.',
      remedy: 'Keep one of them, in the Data tab.',
    });
  }
  const given = new Map<string, number[]>();
  table.genes.forEach((gene, row) => {
    if (!Number.isNaN(values[row])) addTo(given, nodeName(gene), values[row]);
  });
  const changes = Float64Array.from(nodes, (node) =>
    mean(
      given.get(node) ??
        lociOf(node)
          .filter((locus) => given.has(locus))
          .map((locus) => mean(given.get(locus) ?? [])),
    ),
  );
  const message = `${file} names no node: it has ${listed(table.genes, 3)}, and the network has ${listed(nodes, 3)}.`;
  return { changes, warnings: nodes.length > 0 && changes.every(Number.isNaN) ? [{ message }] : [] };
}
