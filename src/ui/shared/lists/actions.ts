import type { Project } from '../../../project/model';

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
  /** Its place in the menu, lowest first: tens for analyses, hundreds for editing and exports. */
  rank: number;
  applies?(chosen: ChosenLists, project: Project): boolean;
  run(chosen: ChosenLists): unknown;
}
