import type { Enrichment } from '../core/enrichment/enrich';
import { plainRemedy } from '../project/ids';
import { findNode } from '../project/model';
import { latestOf } from '../project/steps';
import { enrichmentStep } from '../project/steps/enrichment/enrichment';
import type { EnrichmentParams } from '../project/steps/enrichment/parameters';
import type { CommandProject } from './command-project';
import { addRemedy, matchIds } from './match-ids';

type Given = Partial<EnrichmentParams> & Pick<EnrichmentParams, 'lists' | 'annotation'>;

/** For the command and the script API alike. With `probes`, all ids but a matrix's are translated first. */
export async function evaluateEnrichment(
  project: CommandProject,
  params: Given,
  matching: Parameters<typeof matchIds>[3] & { idTable?: string },
): Promise<Enrichment> {
  const { lists, annotation, universeSource = '', scores = '', bias = '', probes } = params;
  const id = project.addStep(enrichmentStep, params);
  let sources = [...lists, universeSource, scores, bias].filter(Boolean);
  if (probes) {
    const [from, to] = (await project.value(probes, 'probes', 'names')).columns.map(({ name }) => name);
    const isMatrix = (source: string): boolean => findNode(project.project, source)?.kind === 'expression';
    for (const source of sources.filter((each) => !isMatrix(each)))
      addRemedy(project, { ...plainRemedy('table', source, ''), table: probes, from, to });
    sources = sources.map((source) => (isMatrix(source) ? probes : source));
  }
  if (matching.idTable)
    for (const source of new Set(sources)) {
      const remedy = plainRemedy('organism', latestOf(project.project, source), annotation);
      addRemedy(project, { ...remedy, tables: [matching.idTable] });
    }
  await matchIds(project, sources, annotation, matching);
  return project.value(id, 'enrichment');
}
