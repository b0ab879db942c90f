/** Holds the binary copies of large matrices. A copy's name is its file's `content`, a dot, and how that was read. */
export async function storeFolder(): Promise<FileSystemDirectoryHandle> {
  return (await navigator.storage.getDirectory()).getDirectoryHandle('matrices', { create: true });
}
