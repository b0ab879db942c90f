import { bundledInput } from './bundled';
import { emptyProject, freshId, type Project } from './model';

/** The leukemia study of Chiaretti et al. (2004), analysed. */
export function exampleProject(): Project {
  let project: Project = { ...emptyProject(), name: 'Leukemia example' };
  const input = (file: Parameters<typeof bundledInput>[0]): string => {
    const id = freshId(project);
    project = { ...project, inputs: [...project.inputs, bundledInput(file, id)] };
    return id;
  };
  input('leukemia.expression.tsv.gz');
  input('leukemia.probes.tsv');
  input('leukemia.samples.tsv');
  input('leukemia.deg.T_vs_B.tsv.gz');
  input('leukemia.deg.BCRABL_vs_NEG.tsv.gz');
  input('leukemia.deg.ALL1AF4_vs_NEG.tsv.gz');
  input('leukemia.deg.E2APBX1_vs_NEG.tsv.gz');
  input('human.go.tsv.gz');
  input('go-basic.obo.gz');
  return project;
}
