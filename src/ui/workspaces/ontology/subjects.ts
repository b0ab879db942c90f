import { defaultBasis } from '../../../project/default-basis';
import {
  choice,
  geneList,
  optionalNumber,
  text,
  withDefaults,
  type ParamsOf,
} from '../../../project/parameters';
import { findNode, splitListReference, type Project, nameOf } from '../../../project/model';
import type { QueryArgs } from '../../../project/queries';
import type { GraphEdits } from '../../../project/queries/enrichment/term-picture';
import { finalNodesOf } from '../../../project/steps';
import type { Basis } from '../../../project/steps/enrichment/basis';
import type { FormChoice } from '../../shared/form/use-form-choice';
import { useProject } from '../../shared/state/project';
import { setView, useViewStore } from '../../shared/state/view';
import { surroundings, NO_EDITS } from '../../shared/terms/graph-options';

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

type Open = Record<string, unknown>;

export function subjectsOf(project: Project, open: Open, aspects: string[]): ParamsOf<Subjects> {
  const parameters = subjectParameters(aspects);
  const given = Object.entries(parameters).map(([name, { accepts }]) => {
    const value = open[`ontology/${name}`];
    return [name, accepts(value) ? value : undefined];
  });
  const values = withDefaults(parameters, Object.fromEntries(given));
  if (!findNode(project, splitListReference(values.list).id))
    values.list = finalNodesOf(project, 'gene-list')[0]?.id ?? '';
  return values;
}

export function useSubjects(aspects: string[]): { parameters: Subjects; choice: FormChoice<Subjects> } {
  const values = subjectsOf(
    useProject(),
    useViewStore((view) => view.open),
    aspects,
  );
  const change = (part: object): void =>
    Object.entries(part).forEach(([name, value]) => setView(`ontology/${name}`, value));
  return { parameters: subjectParameters(aspects), choice: [values, change] };
}

/** The one that was chosen, while the project still has it. */
export function basisOf(project: Project, kept: Basis | undefined): Basis {
  const ids = [kept?.annotation, kept?.ontology].filter((id) => !!id);
  return kept && ids.length > 0 && ids.every((id) => findNode(project, id ?? ''))
    ? kept
    : defaultBasis(project);
}

interface GraphQuestion {
  name: string;
  /** The term that the graph was drawn for. A click in it chooses another, but leaves the graph as it is. */
  centre: string;
  editsKey: string;
  edits: GraphEdits;
  /** At most one of these. */
  around?: QueryArgs<'ontologyGraph'>;
  induced?: QueryArgs<'inducedGraph'>;
}

export function graphQuestion(project: Project, open: Open, basis: Basis, aspects: string[]): GraphQuestion {
  const {
    'graph-of': kind,
    surroundings,
    aspect,
    leastGenes,
    list,
    ...typed
  } = subjectsOf(project, open, aspects);
  const term = (open['ontology/term'] ?? '') as string;
  const clicked = open['ontology/clicked'] as { term: string; centre: string } | undefined;
  const centre = clicked?.term === term ? clicked.centre : term;
  const gene = typed.gene.trim();
  const subject = { term: centre, gene, list }[kind];
  const editsKey = `ontology/edits/${kind}/${subject}/${aspect}`;
  const edits = (open[editsKey] ?? NO_EDITS) as GraphEdits;
  const question = {
    name: `Graph of ${kind === 'list' ? nameOf(project, list) : subject}`,
    centre,
    editsKey,
    edits,
  };
  if (!subject) return question;
  if (kind === 'term') return { ...question, around: { basis, term: centre, surroundings, edits } };
  const genes = kind === 'list' ? { list, leastGenes } : { list: '', leastGenes: 1 };
  return { ...question, induced: { basis, gene, aspect, edits, ...genes } };
}
