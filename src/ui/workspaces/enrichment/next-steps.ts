import { knownName, originOf } from '../../../project/steps';
import { startEnrichment } from '../../shared/start/enrichment';
import type { NextStep, Situation } from '../../shared/start/next-steps';
import { selectFrom } from '../../shared/start/selection';

const MOST_COLLECTIONS = 3;

export default function enrichmentNextSteps({ project, table, list, collections }: Situation): NextStep[] {
  const genes = list ?? table;
  if (!genes) return [];
  const isFile = (id: string): boolean => project.inputs.some((input) => input.id === originOf(project, id));
  // Downloaded pathways are offered beside the first result.
  const isOffered = (id: string, i: number): boolean =>
    i === 0 || !project.inputs.some((input) => input.id === id && input.origin && input.kind === 'gene-sets');
  return collections
    .filter(isOffered)
    .slice(0, MOST_COLLECTIONS)
    .map((annotation, i) => ({
      label: `Find enriched ${i === 0 ? 'terms' : `${isFile(annotation) ? 'terms in ' : ''}${knownName(project, annotation)}`}`,
      rank: 40,
      run: async () => startEnrichment([list ?? (await selectFrom(genes))], { annotation }),
    }));
}
