import type { Comparison } from '../core/compare/comparison';
import type { Enrichment } from '../core/enrichment/enrich';
import type { FileValues } from '../core/formats/kinds';
import type { Findings } from '../core/graph/findings';

/** What inputs and steps evaluate to, by kind. A step may give any kind that a file gives. */
export type Values = FileValues & ComputedValues;

interface ComputedValues {
  enrichment: Enrichment;
  comparison: Comparison;
  findings: Findings;
}

export type ValueKind = keyof Values;
