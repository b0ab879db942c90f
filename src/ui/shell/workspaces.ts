import type { WorkspaceDefinition } from '../shared/workspaces';
import { compareWorkspace } from '../workspaces/compare/workspace';
import { dataWorkspace } from '../workspaces/data/workspace';
import { enrichmentWorkspace } from '../workspaces/enrichment/workspace';
import { networkWorkspace } from '../workspaces/network/workspace';
import { ontologyWorkspace } from '../workspaces/ontology/workspace';

/** In the order of their tabs. */
export const WORKSPACES: WorkspaceDefinition[] = [
  dataWorkspace,
  networkWorkspace,
  enrichmentWorkspace,
  compareWorkspace,
  ontologyWorkspace,
];
