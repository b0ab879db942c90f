import { defaultBasis } from '../../../project/default-basis';
import type { ListAction } from '../../shared/lists/actions';
import { showInducedGraph, showSimilarity } from '../ontology/state';
import { startEnrichment } from './start';

const hasTerms: ListAction['applies'] = ({ references }, project) =>
  references.length === 1 && Object.values(defaultBasis(project)).every(Boolean);

export const enrichmentListActions: ListAction[] = [
  { label: 'Enrich', run: ({ references }) => startEnrichment(references) },
  { label: 'Draw its terms', applies: hasTerms, run: ({ references }) => showInducedGraph(references[0]) },
  {
    label: 'Cluster its genes by their terms',
    applies: hasTerms,
    run: ({ references }) => showSimilarity(references[0]),
  },
];
