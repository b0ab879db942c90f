import { UserError } from '../../../../core/errors';
import { withStep } from '../../../../project/edit';
import { nameOf, type Project } from '../../../../project/model';
import type { Parameters, ParamsOf } from '../../../../project/parameters';
import type { StepDefinition } from '../../../../project/step';
import { finalNodesOf } from '../../../../project/steps';
import { catchStep } from '../../../../project/steps/network/catch';
import { withModules } from '../../../../project/steps/network/chain';
import type { Correlating } from '../../../../project/steps/network/correlating';
import { fishStep } from '../../../../project/steps/network/fish';
import { relateStep } from '../../../../project/steps/network/relate';
import { ask } from '../../../shared/state/engine';
import { currentProject, editProject } from '../../../shared/state/project';
import { showNetwork } from '../state';

// All rows at the usual cutoff of a list are mostly a hairball.
const CUTOFF_OF_ALL_ROWS = 0.85;

export function matricesOf(project: Project): string[] {
  return [...finalNodesOf(project, 'correlations'), ...finalNodesOf(project, 'expression')]
    .map(({ id }) => id)
    .reverse();
}

/** A matrix, the newest unless one is named, with the probe assignment and sample table that fit it. */
export async function usualSource(matrix = matricesOf(currentProject())[0]): Promise<Partial<Correlating>> {
  if (!matrix)
    throw new UserError({ cause: 'A network needs an expression matrix.', remedy: 'Drop one anywhere.' });
  const ids = (kind: 'probes' | 'samples'): string[] =>
    finalNodesOf(currentProject(), kind)
      .map(({ id }) => id)
      .reverse();
  return {
    matrix,
    ...(await ask('matrixCompanions', { matrix, assignments: ids('probes'), sampleTables: ids('samples') })),
  };
}

/** Adds a network and shows it. Its modules become lists, or after fishing its catch does. */
export function addNetwork<P extends Parameters>(
  definition: StepDefinition<P, 'graph'>,
  params: Partial<ParamsOf<P>>,
  name: string,
): void {
  const [project, id] = withStep(currentProject(), definition, params, name);
  const [listed] =
    definition.kind === fishStep.kind
      ? withStep(project, catchStep, { network: id }, `${name}, catch`)
      : withModules(project, id);
  editProject(() => listed);
  showNetwork(id);
}

/** Relates the genes of a list, or all rows. */
export async function startNetwork({
  list = '',
  matrix,
}: { list?: string; matrix?: string } = {}): Promise<void> {
  const source = await usualSource(matrix);
  const params = list ? { ...source, list } : { cutoff: CUTOFF_OF_ALL_ROWS, ...source };
  addNetwork(relateStep, params, `${list ? nameOf(currentProject(), list) : 'All rows'} network`);
}

export async function startFishing(
  baits: Partial<ParamsOf<typeof fishStep.parameters>>,
  name: string,
): Promise<void> {
  addNetwork(fishStep, { ...(await usualSource(baits.matrix)), ...baits }, `Fishing with ${name}`);
}
