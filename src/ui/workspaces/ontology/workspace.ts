import type { WorkspaceDefinition } from '../../shared/workspaces';

export const ontologyWorkspace: WorkspaceDefinition = {
  name: 'Ontology',
  tab: () => import('./OntologyTab'),
  listActions: () => import('./list-actions'),
};
