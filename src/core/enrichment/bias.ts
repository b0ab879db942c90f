import { UserError } from '../errors';
import type { GeneTable } from '../genes/gene-table';
import type { NumberColumn } from '../table';
import { listed } from '../wording';

/** What makes some genes reach a list more easily: their length, or their mean expression. */
export interface Bias {
  /** Of the column. */
  name: string;
  /** The name of its table or matrix. */
  source: string;
  values: Map<string, number>;
}

/** All measured genes, each with its bias, NaN where that is unknown, and 1 if it is in the list. */
export interface BiasedGenes {
  genes: string[];
  values: Float64Array;
  selected: Float64Array;
}

const LENGTH = /^(gene|transcript|tx|exon|exonic|effective|eff)?[\s._-]?(length|len)s?$/i;
const MEAN =
  /^(base|ave|avg|average|mean)[\s._-]?(mean|expr|expression|counts?|tpm|cpm|fpkm)?$|^log[\s._-]?cpm$/i;

/** The named column, or else the lengths, the mean expression, or the only numbers. A gene of several rows has their mean. */
export function biasOf({ name: source, table }: { name: string; table: GeneTable }, wanted: string): Bias {
  const numbers = table.columns.filter((column) => column.type !== 'text');
  const couldBeBias = ({ name, values }: NumberColumn): boolean =>
    name !== table.roles.p &&
    name !== table.roles.adjustedP &&
    !Array.from(values).some((value) => value < 0);
  const column = wanted
    ? numbers.find(({ name }) => name === wanted)
    : (numbers.find(({ name }) => LENGTH.test(name)) ??
      numbers.find(({ name }) => MEAN.test(name)) ??
      (numbers.length === 1 && couldBeBias(numbers[0]) ? numbers[0] : undefined));
  if (!column)
    throw new UserError({
      file: source,
      cause: `It has no column ${wanted ? `“${wanted}”` : 'that seems to hold gene lengths or mean expression'}.`,
      remedy: `Name the column of the bias among ${listed(
        numbers.map(({ name }) => name),
        12,
      )}, or take it from another file.`,
    });
  const [values, counts] = [new Map<string, number>(), new Map<string, number>()];
  table.genes.forEach((gene, row) => {
    if (!Number.isFinite(column.values[row])) return;
    const [mean, count] = [values.get(gene) ?? 0, (counts.get(gene) ?? 0) + 1];
    values.set(gene, mean + (column.values[row] - mean) / count);
    counts.set(gene, count);
  });
  return { name: column.name, source, values };
}

export function biasedGenes(bias: Bias, measured: Iterable<string>, list: readonly string[]): BiasedGenes {
  const [genes, members] = [[...measured], new Set(list)];
  if (genes.length > 0 && !genes.some((gene) => bias.values.has(gene)))
    throw new UserError({
      file: bias.source,
      cause: `It has no ${bias.name} for any measured gene: it has ${listed([...bias.values.keys()], 3)}, and the universe has ${listed(genes, 3)}.`,
      remedy: 'Take the bias from a file with the same kind of gene id.',
    });
  return {
    genes,
    values: Float64Array.from(genes, (gene) => bias.values.get(gene) ?? NaN),
    selected: Float64Array.from(genes, (gene) => Number(members.has(gene))),
  };
}
