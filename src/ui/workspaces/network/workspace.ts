import type { WorkspaceDefinition } from '../../shared/workspaces';

export const networkWorkspace: WorkspaceDefinition = {
  name: 'Network',
  tab: () => import('./NetworkTab'),
  figures: () => import('./figures'),
  listActions: () => import('./list-actions'),
  nextSteps: () => import('./next-steps'),
};
