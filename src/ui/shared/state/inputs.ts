import { type BundledFile, bundledInput } from '../../../project/bundled';
import { withInput } from '../../../project/edit';
import type { Project } from '../../../project/model';
import { editProject } from './project';

function withBundled(project: Project, file: BundledFile): Project {
  return project.inputs.some(({ bundled }) => bundled === file)
    ? project
    : withInput(project, bundledInput(file, ''));
}

/** Before the other ontologies, since the first is the one that tabs start with. */
export function withGo(project: Project): Project {
  if (project.inputs.some(({ origin }) => origin?.role === 'ontology')) return project;
  const { inputs } = withBundled(project, 'go-basic.obo.gz');
  const slim = inputs.findIndex(({ kind }) => kind === 'ontology');
  return inputs.length > project.inputs.length
    ? { ...project, inputs: inputs.slice(0, -1).toSpliced(slim, 0, inputs[inputs.length - 1]) }
    : project;
}

export function addBundled(file: BundledFile): void {
  editProject((project) => withBundled(project, file));
}
