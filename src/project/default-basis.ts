import type { Analysis } from './model';
import { finalNodesOf } from './steps';
import type { Basis } from './steps/enrichment/basis';

/** The newest annotation, or else gene sets, and the first ontology: a later one is often just a slim. */
export function defaultBasis(analysis: Analysis): Basis {
  const annotation =
    finalNodesOf(analysis, 'annotation').at(-1) ?? finalNodesOf(analysis, 'gene-sets').at(-1);
  return { annotation: annotation?.id ?? '', ontology: finalNodesOf(analysis, 'ontology')[0]?.id ?? '' };
}
