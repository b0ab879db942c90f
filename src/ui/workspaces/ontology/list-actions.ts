import { defaultBasis } from '../../../project/default-basis';
import type { ListAction } from '../../shared/lists/actions';
import { showInducedGraph, showSimilarity } from './state';

const hasTerms: ListAction['applies'] = ({ references }, project) =>
  references.length === 1 && Object.values(defaultBasis(project)).every(Boolean);

const ontologyListActions: ListAction[] = [
  {
    label: 'Draw its terms',
    rank: 20,
    applies: hasTerms,
    run: ({ references }) => showInducedGraph(references[0]),
  },
  {
    label: 'Cluster its genes by their terms',
    rank: 20,
    applies: hasTerms,
    run: ({ references }) => showSimilarity(references[0]),
  },
];

export default ontologyListActions;
