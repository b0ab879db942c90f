import { counted } from '../../../core/wording';
import { downstreamOf } from '../../../project/edit';
import { nameOf, type Project } from '../../../project/model';
import type { Option } from '../../../project/parameters';
import { knownName, nodesOf, refinedBy } from '../../../project/steps';
import type { ValueKind } from '../../../project/values';
import { useProject } from '../state/project';
import { useQuery } from '../state/use-query';

/** What a step may read: nothing made from it, and of a chain of refinements only the end. */
function offered(project: Project, kinds: readonly ValueKind[], editing?: string): string[] {
  const below = editing ? downstreamOf(project, editing) : new Set<string>();
  const refined = new Set(project.steps.filter((step) => !below.has(step.id)).map(refinedBy));
  return nodesOf(project, ...kinds)
    .map(({ id }) => id)
    .filter((id) => !below.has(id) && !refined.has(id));
}

function withChosen(options: Option[], chosen: string[], project: Project): Option[] {
  const absent = chosen.filter((reference) => reference && !options.some(({ value }) => value === reference));
  return [...options, ...absent.map((value) => ({ value, label: nameOf(project, value) }))];
}

export function useSourceOptions(kinds: readonly ValueKind[], chosen: string[], editing?: string): Option[] {
  const project = useProject();
  const options = offered(project, kinds, editing).map((id) => ({
    value: id,
    label: knownName(project, id),
  }));
  return withChosen(options, chosen, project);
}

export function useListOptions(chosen: string[], editing?: string): Option[] {
  const project = useProject();
  const ids = offered(project, ['gene-list'], editing);
  const { data: summaries = [] } = useQuery('listSummaries', { ids });
  const options = summaries.flatMap(({ id, lists }): Option[] => {
    const name = knownName(project, id);
    if (lists.length === 1 && !chosen.includes(lists[0].reference)) return [{ value: id, label: name }];
    const each = lists.map((list) => ({ value: list.reference, label: list.name }));
    return lists.length === 1 && !chosen.includes(id)
      ? each
      : [{ value: id, label: `${name} (${counted(lists.length, 'list')})` }, ...each];
  });
  return withChosen(options, chosen, project);
}
