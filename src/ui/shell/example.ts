import { exampleProject } from '../../project/example';
import { openProject } from '../state/project';
import { resetView } from '../state/view';

export function loadExample(): void {
  openProject(exampleProject());
  resetView('Network');
}
