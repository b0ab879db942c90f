import { holdContent } from './contents';
import { ask, tryAgain, working } from './engine';
import { openProject } from './project';
import { resetView } from './view';

/** As a project of its own: the one that was open stays kept. */
export async function openProjectFile(file: File): Promise<void> {
  const { project, contents } = await working('Opening the project', () =>
    ask('unpackProject', { name: file.name, blob: file }),
  );
  for (const [content, blob] of contents) holdContent(content, blob);
  openProject(project);
  resetView();
  tryAgain();
}
