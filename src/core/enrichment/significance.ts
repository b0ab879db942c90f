import { log10 } from '../stats/elementary';
import { counted, listed } from '../wording';

/**
 * The cutoffs of significance. A result that has only one of p and adjusted p is judged by that one, whatever `by`
 * says.
 */
export interface Significance {
  by: 'adjusted' | 'p' | 'both';
  maxAdjusted: number;
  maxP: number;
  minCount: number;
  minSize: number;
  maxSize: number;
}

export type Cutoffs = Pick<Significance, 'maxP' | 'maxAdjusted'>;

export const DEFAULT_SIGNIFICANCE: Significance = {
  by: 'adjusted',
  maxAdjusted: 0.05,
  maxP: 0.01,
  minCount: 1,
  minSize: 1,
  maxSize: Infinity,
};

/** Which of the two values a result is judged by. */
export function judgedBy({ by }: Significance, p: number, adjusted: number): Significance['by'] {
  return Number.isNaN(adjusted) ? 'p' : Number.isNaN(p) ? 'adjusted' : by;
}

export function withinCutoff(rule: Significance, p: number, adjusted: number): boolean {
  const by = judgedBy(rule, p, adjusted);
  return (by === 'adjusted' || p <= rule.maxP) && (by === 'p' || adjusted <= rule.maxAdjusted);
}

/** A count or size that is not known passes. */
export function withinCounts(rule: Significance, count: number, size: number): boolean {
  return !(count < rule.minCount || size < rule.minSize || size > rule.maxSize);
}

/** The rule in words, such as "FDR ≤ 0.05". Without an adjusted p there is no name for it. */
export function cutoffWords(rule: Significance, adjustedName: string | false): string {
  const by = adjustedName ? rule.by : 'p';
  const parts = [
    by !== 'p' && `${adjustedName} ≤ ${rule.maxAdjusted}`,
    by !== 'adjusted' && `p ≤ ${rule.maxP}`,
    rule.minCount > 1 && `at least ${counted(rule.minCount, 'gene')} of the list`,
    rule.minSize > 1 && `at least ${counted(rule.minSize, 'gene')} in all`,
    rule.maxSize < Infinity && `at most ${counted(rule.maxSize, 'gene')} in all`,
  ];
  return listed(
    parts.filter((part) => part !== false),
    Infinity,
  );
}

/** The least number of two digits that is not below the value: a cutoff to offer. */
export function roundUp(value: number): number {
  const rounded = Number(value.toPrecision(2));
  return rounded >= value ? rounded : Number((rounded + 10 ** (Math.floor(log10(value)) - 1)).toPrecision(2));
}
