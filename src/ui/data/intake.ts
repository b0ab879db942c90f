import { freshId } from '../../project/model';
import { readFile } from '../../core/formats/read';
import { bytesSource } from '../../core/formats/source';
import { silentTask } from '../../core/task';
import { holdContent } from '../state/contents';
import { editProject } from '../state/project';

export async function addFiles(files: File[]): Promise<void> {
  for (const file of files) {
    const { kind } = await readFile(
      bytesSource(file.name, new Uint8Array(await file.arrayBuffer())),
      {},
      silentTask,
    );
    const content = crypto.randomUUID();
    holdContent(content, file);
    editProject((project) => ({
      ...project,
      inputs: [
        ...project.inputs,
        { id: freshId(project), name: file.name, kind, options: {}, content, size: file.size },
      ],
    }));
  }
}
