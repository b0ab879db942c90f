import type { GeneTable } from './gene-table';

// With fewer rows, that all are significant says little.
const LEAST_ROWS = { allSignificant: 10, nearlyAll: 20 };

export function roleValues(table: GeneTable, role: keyof GeneTable['roles']): ArrayLike<number> | undefined {
  const column = table.columns.find(({ name }) => name === table.roles[role]);
  return column?.type === 'text' ? undefined : column?.values;
}

/** Whether a table was cut down to its significant rows, as Seurat's markers are. */
export function holdsOnlySignificant(table: GeneTable): boolean {
  const p = Array.from(roleValues(table, 'p') ?? roleValues(table, 'adjustedP') ?? []).filter(
    (value, row) => !Number.isNaN(value) && !table.untested?.[row],
  );
  const significant = p.filter((value) => value <= 0.05).length;
  return p.length >= LEAST_ROWS.nearlyAll
    ? significant >= 0.95 * p.length
    : p.length >= LEAST_ROWS.allSignificant && significant === p.length;
}

/**
 * The distinct genes that a table measured: those with a row that was tested and has a value in each of
 * `columns`. By default that is the p-value or, lacking one, the score.
 */
export function measuredIn(table: GeneTable, columns?: readonly unknown[]): string[] {
  const { adjustedP, p, statistic, logFoldChange } = table.roles;
  const names = columns ?? [adjustedP ?? p ?? statistic ?? logFoldChange];
  const needed = table.columns.filter(({ name }) => names.includes(name));
  const isMeasured = (_: string, row: number): boolean =>
    !table.untested?.[row] && needed.every(({ values }) => !Number.isNaN(values[row]));
  return [...new Set(table.genes.filter(isMeasured))];
}
