import type { WorkspaceDefinition } from '../../shared/workspaces';

export const dataWorkspace: WorkspaceDefinition = {
  name: 'Data',
  tab: () => import('./DataTab'),
  figures: () => import('./figures'),
  findings: () => import('./findings'),
  listActions: () => import('./list-actions'),
  nextSteps: () => import('./next-steps'),
};
