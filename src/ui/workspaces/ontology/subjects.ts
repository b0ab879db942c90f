import { choice, geneList, optionalNumber, text, withDefaults } from '../../../project/parameters';
import { findNode, splitListReference } from '../../../project/model';
import { finalNodesOf } from '../../../project/steps';
import type { FormChoice } from '../../shared/form/use-form-choice';
import { useProject } from '../../shared/state/project';
import { setView, useViewStore } from '../../shared/state/view';
import { surroundings } from '../../shared/terms/graph-options';

/** What the graph and the similarity are of. Each is the view's `ontology/NAME`, so that a list's menu can set it. */
function subjectParameters(aspects: string[]) {
  return {
    'graph-of': choice({
      label: 'Graph of',
      options: [
        { value: 'term', label: 'The chosen term' },
        { value: 'gene', label: 'A gene' },
        { value: 'list', label: 'A list' },
      ],
    }),
    'similarity-of': choice({
      label: 'Of',
      options: [
        { value: 'list', label: 'A list' },
        { value: 'pair', label: 'Two genes' },
      ],
    }),
    surroundings,
    gene: text({ label: 'Gene' }),
    other: text({ label: 'Other gene' }),
    list: geneList({ label: 'List' }),
    aspect: choice({ label: 'Aspect', options: aspects.map((value) => ({ value, label: value })) }),
    leastGenes: optionalNumber({ label: 'Least genes', placeholder: 'Auto', min: 1, integer: true }),
    measure: choice({
      label: 'By',
      options: [
        { value: 'simUI', label: 'Shared terms (simUI)' },
        { value: 'simLP', label: 'Shared depth (simLP)' },
      ],
    }),
  };
}

type Subjects = ReturnType<typeof subjectParameters>;

export function useSubjects(aspects: string[]): { parameters: Subjects; choice: FormChoice<Subjects> } {
  const project = useProject();
  const open = useViewStore((view) => view.open);
  const parameters = subjectParameters(aspects);
  const given = Object.entries(parameters).map(([name, { accepts }]) => {
    const value = open[`ontology/${name}`];
    return [name, accepts(value) ? value : undefined];
  });
  const values = withDefaults(parameters, Object.fromEntries(given));
  if (!findNode(project, splitListReference(values.list).id))
    values.list = finalNodesOf(project, 'gene-list')[0]?.id ?? '';
  const change = (part: object): void =>
    Object.entries(part).forEach(([name, value]) => setView(`ontology/${name}`, value));
  return { parameters, choice: [values, change] };
}
