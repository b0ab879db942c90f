import type { ReactNode } from 'react';
import type { Step } from '../../../project/model';
import type { ParamsOf } from '../../../project/parameters';
import type { comparisonStep } from '../../../project/steps/compare/comparison';

export type ComparisonParams = ParamsOf<typeof comparisonStep.parameters>;

export interface CompareProps {
  step: Step;
  params: ComparisonParams;
  /** Ids of the chosen terms. */
  selected: string[];
  onSelect: (terms: string[]) => void;
  /** For when no term passes. */
  empty: ReactNode;
}
