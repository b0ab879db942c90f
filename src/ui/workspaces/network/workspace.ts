import type { WorkspaceDefinition } from '../../shared/workspaces';

export const networkWorkspace: WorkspaceDefinition = {
  name: 'Network',
  tab: () => import('./NetworkTab'),
  figures: () => import('./figures'),
  findings: () => import('./findings'),
  listActions: () => import('./list-actions'),
  nextSteps: () => import('./next-steps'),
};
