import { bundledInput } from './bundled';
import { withStep } from './edit';
import { emptyProject, freshId, type Project } from './model';
import type { Parameters as StepParameters, ParamsOf } from './parameters';
import type { StepDefinition } from './step';
import { comparisonStep } from './steps/compare/comparison';
import { selectStep } from './steps/data/select';
import { enrichmentStep } from './steps/enrichment/enrichment';
import { modulesStep } from './steps/network/modules';
import { relateStep } from './steps/network/relate';
import type { ValueKind } from './values';

/** The leukemia study of Chiaretti et al. (2004), analysed. */
export function exampleProject(): Project {
  let project: Project = { ...emptyProject(), name: 'Leukemia example' };
  const input = (file: Parameters<typeof bundledInput>[0]): string => {
    const id = freshId(project);
    project = { ...project, inputs: [...project.inputs, bundledInput(file, id)] };
    return id;
  };
  const step = <P extends StepParameters, K extends ValueKind>(
    definition: StepDefinition<P, K>,
    params: Partial<ParamsOf<P>>,
    name: string,
  ): string => {
    const [added, id] = withStep(project, definition, params, name);
    project = added;
    return id;
  };
  const matrix = input('leukemia.expression.tsv.gz');
  const probes = input('leukemia.probes.tsv');
  const sampleTable = input('leukemia.samples.tsv');
  const lineage = input('leukemia.deg.T_vs_B.tsv.gz');
  const fusion = input('leukemia.deg.BCRABL_vs_NEG.tsv.gz');
  const mll = input('leukemia.deg.ALL1AF4_vs_NEG.tsv.gz');
  const pbx = input('leukemia.deg.E2APBX1_vs_NEG.tsv.gz');
  const annotation = input('human.go.tsv.gz');
  const ontology = input('go-basic.obo.gz');

  const list = step(selectStep, { table: lineage, maxP: 0.01, minFold: 0.5 }, 'T_vs_B genes');
  const network = step(relateStep, { matrix, probes, sampleTable, list, cutoff: 0.75 }, 'T_vs_B network');
  const modules = step(modulesStep, { network }, 'Modules of T_vs_B network');

  const basis = { annotation, ontology, probes };
  step(
    enrichmentStep,
    { ...basis, lists: [modules], methods: ['classic.fisher', 'elim.fisher'] },
    'Enrichment of the modules',
  );
  const lists = [
    step(selectStep, { table: lineage, minFold: 0.5, directions: ['up', 'down'] }, 'Lineage'),
    ...Object.entries({ BCRABL: fusion, ALL1AF4: mll, E2APBX1: pbx }).map(([name, table]) =>
      step(selectStep, { table, minFold: 0.5 }, name),
    ),
  ];
  const contrasts = step(enrichmentStep, { ...basis, lists }, 'Enrichment of the contrasts');
  step(comparisonStep, { results: [contrasts], aspects: ['BP'] }, 'Comparison of the contrasts');
  return project;
}
