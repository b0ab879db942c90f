import { useMemo } from 'react';
import type { Project } from '../../../project/model';
import { withDefaults, type Parameters, type ParamsOf } from '../../../project/parameters';
import { choiceOf, editProject, useChoice, withChoice } from '../state/project';

export type FormChoice<P extends Parameters> = [ParamsOf<P>, (change: Partial<ParamsOf<P>>) => void];

export function formChoiceOf<P extends Parameters>(
  project: Project,
  key: string,
  parameters: P,
): ParamsOf<P> {
  return withDefaults(parameters, choiceOf(project, key, {}));
}

/** A view's options: declared like a step's parameters, and saved as a choice. */
export function useFormChoice<P extends Parameters>(key: string, parameters: P): FormChoice<P> {
  const [saved] = useChoice<object | undefined>(key, undefined);
  const change = (part: Partial<ParamsOf<P>>): void =>
    editProject(
      (project) => withChoice(project, key, { ...choiceOf(project, key, {}), ...part }),
      `${key}/${Object.keys(part).join()}`,
    );
  return [useMemo(() => withDefaults(parameters, saved), [parameters, saved]), change];
}
