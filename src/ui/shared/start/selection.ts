import type { Regulation } from '../../../core/genes/select';
import { knownName } from '../../../project/steps';
import { selectStep } from '../../../project/steps/data/select';
import { ask } from '../state/engine';
import { currentProject } from '../state/project';
import { addStep } from '../state/steps';

/** Selects genes as suits the table's columns, and gives the step's id. */
export async function selectFrom(table: string, directions?: Regulation[]): Promise<string> {
  const { usual } = await ask('tableColumns', { id: table });
  const project = currentProject();
  return addStep(
    selectStep,
    { ...usual, table, directions: directions ?? usual.directions },
    `${knownName(project, table)} genes`,
  );
}
