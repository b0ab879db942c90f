import type { ReactNode } from 'react';
import type { Step } from '../../project/model';
import type { ParamsOf } from '../../project/parameters';
import type { comparisonStep } from '../../project/steps/compare/comparison';

export type ComparisonParams = ParamsOf<typeof comparisonStep.parameters>;

/** The selection after a term is chosen: that term alone or, to extend, with it added or taken out. */
export function afterChoosing(selected: string[], term: string, extend: boolean): string[] {
  if (!extend) return [term];
  return selected.includes(term) ? selected.filter((other) => other !== term) : [...selected, term];
}

export interface CompareProps {
  step: Step;
  params: ComparisonParams;
  /** Ids of the chosen terms. */
  selected: string[];
  onSelect: (terms: string[]) => void;
  /** For when no term passes. */
  empty: ReactNode;
}
