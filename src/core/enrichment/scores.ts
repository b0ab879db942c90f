import { UserError } from '../errors';
import type { GeneTable } from '../genes/gene-table';
import type { NumberColumn } from '../table';
import { listed } from '../wording';
import { log10 } from '../stats/elementary';

/** Distinct genes with finite scores, best first. Ties keep the table's order. */
export interface Scores {
  name: string;
  genes: string[];
  values: Float64Array;
  /** Whether large scores are the good ones. */
  decreasing: boolean;
  /** Genes with several rows, which keep their most extreme one. */
  repeated: string[];
  /** Genes whose score equals another's. */
  tied: number;
}

const made = new WeakMap<GeneTable, Map<string, Scores>>();

function rankGenes(table: GeneTable, name: string, values: ArrayLike<number>, order: ScoreOrder): Scores {
  if (new Set(table.groups).size > 1) {
    throw new UserError({
      cause: 'The table of scores holds several comparisons, so a gene has no one score.',
      remedy: 'Keep one of them, in the Data tab.',
    });
  }
  const known = made.get(table) ?? new Map<string, Scores>();
  const key = `${order} ${name}`;
  const cached = known.get(key);
  if (cached) return cached;

  const sign = order === 'increasing' ? 1 : -1;
  const merit = (row: number): number => (order === 'signed' ? Math.abs(values[row]) : -sign * values[row]);
  const best = new Map<string, number>();
  const repeated = new Set<string>();
  table.genes.forEach((gene, row) => {
    if (!Number.isFinite(values[row])) return;
    const earlier = best.get(gene);
    if (earlier !== undefined) repeated.add(gene);
    if (earlier === undefined || merit(row) > merit(earlier)) best.set(gene, row);
  });
  const rows = [...best.values()].sort((a, b) => sign * (values[a] - values[b]) || a - b);
  const sorted = Float64Array.from(rows, (row) => values[row]);
  const scores: Scores = {
    name,
    genes: rows.map((row) => table.genes[row]),
    values: sorted,
    decreasing: sign < 0,
    repeated: [...repeated],
    tied: sorted.filter((value, i) => value === sorted[i - 1] || value === sorted[i + 1]).length,
  };
  made.set(table, known.set(key, scores));
  return scores;
}

/** `signed` is decreasing, with both ends of interest. */
export type ScoreOrder = 'increasing' | 'decreasing' | 'signed';

export function scoreColumnOf(table: GeneTable, name: string | undefined, file?: string): NumberColumn {
  const numbers = table.columns.filter((column) => column.type !== 'text');
  const column = name
    ? numbers.find((candidate) => candidate.name === name)
    : numbers.length === 1 && numbers[0];
  if (column) return column;
  throw new UserError({
    file,
    cause: name
      ? `It has no column of numbers called "${name}".`
      : 'It is not clear which column holds the scores.',
    remedy: `Choose one of ${listed(
      numbers.map((candidate) => candidate.name),
      12,
    )}.`,
  });
}

/** For the KS and t tests: by default the p-values. Unless told, small is good for p-values alone. */
export function scoresOf(
  table: GeneTable,
  file?: string,
  name?: string,
  order?: 'increasing' | 'decreasing',
): Scores {
  const { p, adjustedP, statistic, logFoldChange } = table.roles;
  const column = scoreColumnOf(table, name ?? p ?? adjustedP ?? statistic ?? logFoldChange, file);
  const likeP = Array.from(column.values).every((value) => !(value < 0 || value > 1));
  const largeIsGood = !likeP && column.name !== p && column.name !== adjustedP;
  return rankGenes(table, column.name, column.values, order ?? (largeIsGood ? 'decreasing' : 'increasing'));
}

/** For GSEA: by default a signed test statistic. A p-value becomes -log10 p, with the fold change's sign. */
export function rankingOf(table: GeneTable, file?: string, name?: string): Scores {
  const { p, adjustedP, statistic, logFoldChange } = table.roles;
  const valuesOf = (column: string): number[] => Array.from(scoreColumnOf(table, column, file).values);
  // An F or a likelihood ratio is a statistic too, but does not tell up from down.
  const signed = statistic && (!logFoldChange || valuesOf(statistic).some((value) => value < 0));
  const column = scoreColumnOf(table, name ?? (signed ? statistic : (p ?? logFoldChange ?? adjustedP)), file);
  if (column.name !== p && column.name !== adjustedP)
    return rankGenes(table, column.name, column.values, 'signed');

  const pValues = valuesOf(column.name);
  const least = pValues.reduce((low, value) => (value > 0 && value < low ? value : low), 1);
  const folds = logFoldChange ? valuesOf(logFoldChange) : undefined;
  const values = pValues.map((value, row) => -log10(Math.max(value, least)) * Math.sign(folds?.[row] ?? 1));
  const label = `${folds ? `sign(${logFoldChange}) × ` : ''}−log10 ${column.name}`;
  return rankGenes(table, label, values, 'signed');
}
