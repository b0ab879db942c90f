import { exampleProject } from '../../project/example';
import { chainOf, networkOrigins } from '../../project/steps/network/chain';
import { viewOf } from '../network/view-of';
import { ask } from '../state/engine';
import { openProject } from '../state/project';
import { resetView } from '../state/view';

export async function loadExample(): Promise<void> {
  const project = exampleProject();
  const view = viewOf(project, chainOf(project, networkOrigins(project)[0]));
  // The network first, while its tab loads: once the project is open, all of its lists want the worker too.
  await Promise.all([
    ask('networkPicture', { ...view, untitled: true }, project),
    import('../network/NetworkTab'),
  ]);
  openProject(project);
  resetView('Network');
}
