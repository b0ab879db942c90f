import { counted, listed } from '../../../core/wording';
import { withName, without, withParams, withRefinement } from '../../../project/edit';
import { nameOf } from '../../../project/model';
import type { Parameters, ParamsOf } from '../../../project/parameters';
import type { StepDefinition } from '../../../project/step';
import { pickedStep } from '../../../project/steps/picked';
import type { ValueKind } from '../../../project/values';
import { notify } from './notices';
import { currentProject, editProject, undo } from './project';

/** Adds a step and gives its id. If it refines a result, that result's readers move to it. */
export function addStep<P extends Parameters, K extends ValueKind>(
  definition: StepDefinition<P, K>,
  params: Partial<ParamsOf<P>>,
  name = definition.title,
): string {
  const [project, id] = withRefinement(currentProject(), definition, params, name);
  editProject(() => project);
  return id;
}

export function changeStep(id: string, params: object): void {
  editProject((project) => withParams(project, id, params), `${id}/${Object.keys(params).join()}`);
}

export function renameNode(id: string, name: string): void {
  if (name.trim()) editProject((project) => withName(project, id, name.trim()));
}

/** Deletes an input or step, and says what went with it. */
export function deleteNode(id: string): void {
  const before = currentProject();
  const after = without(before, id);
  editProject(() => after);
  const lost = before.steps.filter(
    (step) => step.id !== id && !after.steps.some((left) => left.id === step.id),
  );
  const also =
    lost.length > 0
      ? `, and ${counted(lost.length, 'step')} made from it: ${listed(lost.map((step) => step.name))}`
      : '';
  notify(`Deleted ${nameOf(before, id)}${also}.`, 'note', {
    label: 'Undo',
    run: () => currentProject() === after && undo(),
  });
}

/** Makes picked genes a list. `measured` is the table, network or list whose universe it takes. */
export function addList(name: string, genes: string[], origin: string, measured = ''): string {
  const id = addStep(pickedStep, { genes, origin, measured }, name);
  notify(`Added the list ${nameOf(currentProject(), id)}, with ${counted(new Set(genes).size, 'gene')}.`);
  return id;
}
