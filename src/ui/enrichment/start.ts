import { bundledInput } from '../../project/bundled';
import { defaultBasis } from '../../project/default-basis';
import { freshId, nameOf } from '../../project/model';
import { finalNodesOf } from '../../project/steps';
import { enrichmentStep } from '../../project/steps/enrichment/enrichment';
import type { EnrichmentParams } from '../../project/steps/enrichment/parameters';
import { ask } from '../state/engine';
import { currentProject, editProject } from '../state/project';
import { addStep } from '../state/steps';
import { setView, showTab } from '../state/view';

export function addBundled(...files: Parameters<typeof bundledInput>[0][]): void {
  editProject((project) =>
    files
      .filter((file) => !project.inputs.some((input) => input.bundled === file))
      .reduce(
        (next, file) => ({ ...next, inputs: [...next.inputs, bundledInput(file, freshId(next))] }),
        project,
      ),
  );
}

/** Tests lists with the project's annotation. Without one, the tab asks for it and then offers these lists. */
export async function startEnrichment(
  references: string[],
  more: Partial<EnrichmentParams> = {},
): Promise<void> {
  const project = currentProject();
  const annotation = more.annotation ?? defaultBasis(project).annotation;
  setView('enrichment/waiting', references);
  if (annotation) {
    const ontology = await ask('ontologyFor', { annotation });
    const probes = finalNodesOf(project, 'probes').at(-1)?.id ?? '';
    const subject = references.length > 1 ? undefined : (references[0] ?? more.scores);
    const name = subject ? `Enrichment of ${nameOf(project, subject)}` : 'Enrichment';
    setView(
      'enrichment/shown',
      addStep(enrichmentStep, { lists: references, annotation, ontology, probes, ...more }, name),
    );
  }
  showTab('Enrichment');
}
