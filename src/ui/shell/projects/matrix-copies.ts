import { storeFolder } from '../../../../workers/store-folder';
import { keptProjects } from '../../shared/state/storage';

/** The binary copy of a large matrix, from which its rows are read. */
export interface MatrixCopy {
  file: string;
  bytes: number;
  /** The matrix's name; none where no kept project has it. */
  name?: string;
  writtenAt: number;
}

// Another tab may have written a copy whose project it has yet to save.
const GRACE_MS = 10 * 60_000;

/** None where the browser has no private file system. */
export async function matrixCopies(): Promise<MatrixCopy[]> {
  const inputs = (await keptProjects()).flatMap(({ project }) => project.inputs);
  const copies: MatrixCopy[] = [];
  const folder = await storeFolder().catch(() => undefined);
  for await (const handle of folder?.values() ?? []) {
    const file = await (handle as FileSystemFileHandle).getFile().catch(() => undefined);
    const name = inputs.find(({ content }) => handle.name.startsWith(`${content}.`))?.name;
    if (file) copies.push({ file: handle.name, bytes: file.size, name, writtenAt: file.lastModified });
  }
  return copies;
}

export async function deleteCopy({ file }: MatrixCopy): Promise<void> {
  await (await storeFolder()).removeEntry(file);
}

/**
 * Deletes the copies that no kept project uses. A recent one is spared, unless `formerly` shows that its project
 * was just deleted.
 */
export async function sweepCopies(formerly: MatrixCopy[] = []): Promise<void> {
  for (const copy of await matrixCopies()) {
    const wasKept = formerly.some(({ file, name }) => name && file === copy.file);
    if (!copy.name && (wasKept || Date.now() - copy.writtenAt > GRACE_MS))
      await deleteCopy(copy).catch(() => {});
  }
}
