/** A file under the path that it has in the dropped folder, which may be all that names its sample. */
const withPath = (file: File, path: string): File => (path === file.name ? file : new File([file], path));

async function filesOfEntry(entry: FileSystemEntry): Promise<File[]> {
  if (entry.name.startsWith('.')) return [];
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [withPath(file, entry.fullPath.slice(1))];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[] = [];
  // A folder's entries come in lots, until an empty one.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (entries.length === 0) return files;
    for (const each of entries) files.push(...(await filesOfEntry(each)));
  }
}

/** The files of a drop, with those in its folders. It must be called while the event lasts. */
export async function droppedFiles({ items, files }: DataTransfer): Promise<File[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory)) return [...files];
  return (await Promise.all(entries.map(filesOfEntry))).flat();
}

/** The files of a folder that was chosen in a dialog. */
export function folderFiles(files: File[]): File[] {
  return files
    .filter(({ name }) => !name.startsWith('.'))
    .map((file) => withPath(file, file.webkitRelativePath || file.name));
}
