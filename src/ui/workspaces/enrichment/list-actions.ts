import type { ListAction } from '../../shared/lists/actions';
import { startEnrichment } from '../../shared/start/enrichment';

const enrichmentListActions: ListAction[] = [
  { label: 'Enrich', rank: 10, run: ({ references }) => startEnrichment(references) },
];

export default enrichmentListActions;
