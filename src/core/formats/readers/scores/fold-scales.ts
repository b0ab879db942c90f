import { UserError } from '../../../errors';
import { log2 } from '../../../stats/elementary';
import type { ReadOptions } from '../../reading';
import type { LayoutColumn } from '../../text/layout';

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

/** The scale that a heading states. */
export function statedScale({ key, name }: LayoutColumn): FoldScale | undefined {
  // Seurat before version 4 wrote natural logarithms as avg_logFC.
  if (/avg.?logfc/i.test(name) || /(^|[^a-z])ln\W?(fc|fold|ratio)/i.test(name)) return 'ln';
  if (/log\W?10(?!\d)/i.test(name)) return 'log10';
  return /(?<!o)log|l2fc|(?<![a-z])lfc|^m$/i.test(name) || /LFC|Log/.test(name) || !key ? 'log2' : undefined;
}

export function likelyScale(values: Float64Array): FoldScale {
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
