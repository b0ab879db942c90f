import type { WorkspaceDefinition } from '../../shared/workspaces';

export const ontologyWorkspace: WorkspaceDefinition = {
  name: 'Ontology',
  tab: () => import('./OntologyTab'),
  figures: () => import('./figures'),
  listActions: () => import('./list-actions'),
};
