import { UserError } from '../../../errors';
import type { ReadOptions } from '../../reading';
import { parseNumber } from '../../text/cells';
import { headingKey } from '../../text/headings';
import { isHeaded, type Layout, type LayoutColumn } from '../../text/layout';
import { dialectAmong, holdsIntegers } from '../columns';
import { log2 } from '../../../stats/elementary';

export type FoldScale = NonNullable<ReadOptions['foldScale']>;

export const FOLD_SCALES: Record<FoldScale, string> = {
  log2: 'log2 of the ratio',
  ln: 'natural logarithm of the ratio',
  log10: 'log10 of the ratio',
  ratio: 'the ratio (0.5 is half)',
  signed: 'the signed ratio (-2 is half)',
};

const TO_LOG2: Record<FoldScale, (value: number) => number> = {
  log2: (value) => value,
  ln: (value) => value / Math.LN2,
  log10: (value) => value * log2(10),
  ratio: log2,
  signed: (value) => Math.sign(value) * log2(Math.abs(value)),
};

/** Each by the columns that only it has. */
const DIALECTS: [name: string, keys: string[]][] = [
  ['Cuffdiff', ['testid', 'sample1', 'qvalue']],
  ['Seurat', ['pval', 'pct1']],
  ['DESeq2', ['basemean', 'log2foldchange']],
  ['edgeR', ['logfc', 'logcpm']],
  ['limma', ['adjpval', 'aveexpr']],
  ['GEO2R', ['id', 'adjpval', 'b']],
  ['NOISeq', ['m', 'd', 'prob']],
  ['NOISeq', ['theta', 'prob']],
];

export const dialectOf = (layout: Layout): string | undefined => dialectAmong(DIALECTS, layout);

const GALAXY_NAMES = ['gene', 'baseMean', 'log2FoldChange', 'lfcSE', 'stat', 'pvalue', 'padj'];

/** Galaxy's DESeq2 writes no header. Its table is known by its statistic, the fold change over its error. */
export function withGalaxyNames(layout: Layout): Layout {
  const isWald = (cells: string[]): boolean =>
    cells[4] === 'NA' || Math.abs(Number(cells[2]) / Number(cells[3]) - Number(cells[4])) < 0.02;
  if (layout.hasHeader || layout.columns.length !== 7 || !layout.rows.every(isWald)) return layout;
  return {
    ...layout,
    columns: layout.columns.map((column, i) => ({
      ...column,
      name: GALAXY_NAMES[i],
      key: headingKey(GALAXY_NAMES[i]),
    })),
  };
}

export function holdsProbabilities({ values }: LayoutColumn, { decimal }: Layout): boolean {
  return values.every((cell) => {
    const value = parseNumber(cell, decimal ?? 'comma') ?? NaN;
    return !(value < 0 || value > 1);
  });
}

export function mayHoldNumbers(column: LayoutColumn): boolean {
  return column.numeric || column.values.length === 0;
}

export interface Roles {
  p?: LayoutColumn;
  adjustedP?: LayoutColumn;
  foldChange?: LayoutColumn;
  statistic?: LayoutColumn;
}

/** All columns whose names give them a role, the likeliest first. */
export function namedRoles(layout: Layout): Record<keyof Roles, LayoutColumn[]> {
  const columns = layout.columns.filter(
    (column) => !/rank|^old|detection/.test(column.key) || isHeaded(column, 'statistic'),
  );
  const plain = columns.filter(
    (column) => !/log/.test(column.key) && (mayHoldNumbers(column) || column.values.length < 4),
  );
  const adjustedP = plain.filter((column) => isHeaded(column, 'adjustedP'));
  const p = plain.filter(
    (column) =>
      !adjustedP.includes(column) &&
      !/adj|(?<!un)corr|fwer/.test(column.key) &&
      (isHeaded(column, 'p') || (column.key === 'ttest' && holdsProbabilities(column, layout))),
  );
  const isNoiseqRatio = ({ key }: LayoutColumn): boolean => key === 'm' && dialectOf(layout) === 'NOISeq';
  const folds = columns.filter(
    (column) =>
      (isHeaded(column, 'foldChange') || isNoiseqRatio(column)) &&
      !/(se|sd|err|error)$|^abs/.test(column.key) &&
      !p.includes(column) &&
      !isHeaded(column, 'adjustedP', 'p') &&
      (mayHoldNumbers(column) || column.values.length < 4),
  );
  const isLog = ({ key }: LayoutColumn): number => Number(/log|^l/.test(key));
  return {
    p,
    adjustedP,
    foldChange: folds.toSorted((a, b) => isLog(b) - isLog(a)),
    statistic: columns.filter(
      (column) => column.numeric && isHeaded(column, 'statistic') && !p.includes(column),
    ),
  };
}

/** For a table whose names say nothing: its one score is a p-value if it could be. */
export function unnamedRoles(layout: Layout, id: LayoutColumn): Roles {
  const numbers = layout.columns.filter((column) => column !== id && column.numeric);
  const score = numbers.length > 1 ? numbers.filter((column) => !holdsIntegers(column)) : numbers;
  if (score.length !== 1) return {};
  return !score[0].key && holdsProbabilities(score[0], layout) ? { p: score[0] } : { statistic: score[0] };
}

export function likelyScale({ key }: LayoutColumn, values: Float64Array): FoldScale {
  // Seurat before version 4 wrote natural logarithms under this name.
  if (key === 'avglogfc' || key === 'lnfc') return 'ln';
  if (key.includes('log10')) return 'log10';
  if (/log|^l2?fc|^m$/.test(key) || !key) return 'log2';
  if (!values.some((value) => value < 0)) return 'ratio';
  return values.some((value) => Math.abs(value) < 1) ? 'log2' : 'signed';
}

export function toLog2(
  values: Float64Array,
  scale: FoldScale,
  column: string,
  lines: number[],
): Float64Array {
  const wrong = values.findIndex((value) =>
    scale === 'ratio' ? value < 0 : scale === 'signed' && Math.abs(value) < 1,
  );
  if (wrong >= 0)
    throw new UserError({
      place: `line ${lines[wrong]}, column “${column}”`,
      cause: `${values[wrong]} cannot be ${FOLD_SCALES[scale]}.`,
      remedy: 'Choose another scale for the fold changes.',
    });
  return values.map(TO_LOG2[scale]);
}
