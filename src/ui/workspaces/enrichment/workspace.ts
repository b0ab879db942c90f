import type { WorkspaceDefinition } from '../../shared/workspaces';

export const enrichmentWorkspace: WorkspaceDefinition = {
  name: 'Enrichment',
  tab: () => import('./EnrichmentTab'),
  figures: () => import('./figures'),
  findings: () => import('./findings'),
  listActions: () => import('./list-actions'),
  nextSteps: () => import('./next-steps'),
};
