import type { Project } from '../../../project/model';
import { compareListActions } from '../../workspaces/compare/list-actions';
import { dataListActions } from '../../workspaces/data/list-actions';
import { enrichmentListActions } from '../../workspaces/enrichment/list-actions';
import { networkListActions } from '../../workspaces/network/list-actions';

/** Lists that were chosen in the side panel. */
export interface ChosenLists {
  /** List references. */
  references: string[];
  /** How many lists they stand for. */
  count: number;
  /** For what is made from them. */
  name: string;
}

/** Something that can be done with any gene lists. */
export interface ListAction {
  label: string;
  applies?(chosen: ChosenLists, project: Project): boolean;
  run(chosen: ChosenLists): unknown;
}

export const LIST_ACTIONS: ListAction[] = [
  ...enrichmentListActions,
  ...compareListActions,
  ...networkListActions,
  ...dataListActions,
];
