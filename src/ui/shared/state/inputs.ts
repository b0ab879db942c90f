import { type BundledFile, bundledInput } from '../../../project/bundled';
import { type Project, type Input, freshId, freshName } from '../../../project/model';
import { editProject } from './project';

export function withInput(project: Project, input: Omit<Input, 'id'>): Project {
  return {
    ...project,
    inputs: [...project.inputs, { ...input, id: freshId(project), name: freshName(project, input.name) }],
  };
}

export function withBundled(project: Project, file: BundledFile): Project {
  return project.inputs.some(({ bundled }) => bundled === file)
    ? project
    : withInput(project, bundledInput(file, ''));
}

/** Before the other ontologies, since the first is the one that tabs start with. */
export function withGo(project: Project): Project {
  const { inputs } = withBundled(project, 'go-basic.obo.gz');
  const slim = inputs.findIndex(({ kind }) => kind === 'ontology');
  return inputs.length > project.inputs.length
    ? { ...project, inputs: inputs.slice(0, -1).toSpliced(slim, 0, inputs[inputs.length - 1]) }
    : project;
}

export function addBundled(file: BundledFile): void {
  editProject((project) =>
    file === 'human.go.tsv.gz' ? withGo(withBundled(project, file)) : withBundled(project, file),
  );
}
