import { log10 } from '../stats/elementary';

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

/** The least number of two digits that is not below the value: a cutoff to offer. */
export function roundUp(value: number): number {
  const rounded = Number(value.toPrecision(2));
  return rounded >= value ? rounded : Number((rounded + 10 ** (Math.floor(log10(value)) - 1)).toPrecision(2));
}
