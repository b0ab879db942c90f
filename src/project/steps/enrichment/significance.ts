import { DEFAULT_SIGNIFICANCE, type Significance } from '../../../core/enrichment/significance';
import { choice, number, optionalNumber, type ParamsOf } from '../../parameters';

export const significanceParameters = {
  by: choice({
    label: 'Significant by',
    options: [
      { value: 'adjusted', label: 'FDR or adjusted p, where there is one' },
      { value: 'p', label: 'Raw p' },
      { value: 'both', label: 'Both' },
    ],
    rare: true,
  }),
  maxAdjusted: number({
    label: 'FDR or adjusted p at most',
    initial: DEFAULT_SIGNIFICANCE.maxAdjusted,
    min: 0,
    max: 1,
    when: ({ by }) => by !== 'p',
  }),
  maxP: number({ label: 'Raw p at most', initial: DEFAULT_SIGNIFICANCE.maxP, min: 0, max: 1 }),
  minCount: number({
    label: 'Least genes of the list in a term',
    initial: 1,
    min: 1,
    integer: true,
    rare: true,
  }),
  leastSize: number({ label: 'Hide terms smaller than', initial: 1, min: 1, integer: true, rare: true }),
  mostSize: optionalNumber({
    label: 'Hide terms larger than',
    placeholder: 'No limit',
    min: 1,
    integer: true,
    rare: true,
  }),
};

export type SignificanceParams = ParamsOf<typeof significanceParameters>;

export function significanceOf({
  by,
  maxAdjusted,
  maxP,
  minCount,
  leastSize,
  mostSize,
}: SignificanceParams): Significance {
  return { by, maxAdjusted, maxP, minCount, minSize: leastSize, maxSize: mostSize ?? Infinity };
}
