import type { WorkspaceDefinition } from '../../shared/workspaces';

export const compareWorkspace: WorkspaceDefinition = {
  name: 'Compare',
  tab: () => import('./CompareTab'),
  figures: () => import('./figures'),
  listActions: () => import('./list-actions'),
  nextSteps: () => import('./next-steps'),
};
