import type { Draft, Shelf, ShelvedFile } from '../src/core/store/shelf';
import { storeFolder } from './store-folder';

/** A worker's direct access to a private file, which is many times faster than a Blob. */
interface Access {
  read(into: Uint8Array, options: { at: number }): number;
  write(bytes: Uint8Array, options: { at: number }): number;
  getSize(): number;
  close(): void;
}

interface Handle extends FileSystemFileHandle {
  createSyncAccessHandle(options?: { mode: 'read-only' }): Promise<Access>;
  move(folder: FileSystemDirectoryHandle, name: string): Promise<void>;
}

const handleOf = async (name: string, create = false): Promise<Handle> =>
  (await (await storeFolder()).getFileHandle(name, { create })) as Handle;

const remove = async (name: string): Promise<void> => (await storeFolder()).removeEntry(name);

async function draft(): Promise<Draft> {
  const own = `draft ${crypto.getRandomValues(new BigUint64Array(1))[0]}`;
  const handle = await handleOf(own, true);
  const access = await handle.createSyncAccessHandle();
  let size = 0;
  return {
    append(bytes) {
      if (access.write(bytes, { at: size }) !== bytes.length)
        throw new DOMException('', 'QuotaExceededError');
      size += bytes.length;
    },
    async keepAs(name) {
      access.close();
      await handle.move(await storeFolder(), name);
    },
    async discard() {
      access.close();
      await remove(own);
    },
  };
}

async function opened(handle: Handle): Promise<ShelvedFile> {
  // Browsers without the read-only mode give direct access to one reader at a time.
  const access = await handle.createSyncAccessHandle({ mode: 'read-only' }).catch(() => undefined);
  const blob = access ? undefined : await handle.getFile();
  return {
    size: access?.getSize() ?? blob?.size ?? 0,
    async read(at, into) {
      const bytes = blob && new Uint8Array(await blob.slice(at, at + into.length).arrayBuffer());
      if (bytes) into.set(bytes);
      if ((bytes?.length ?? access?.read(into, { at })) !== into.length) throw new Error('It is cut short.');
    },
    close: () => access?.close(),
  };
}

export interface BrowserShelf extends Shelf {
  /** The store can still be opened by its old name. */
  rename(name: string, to: string): void;
}

/** Stores in the origin's private file system. */
export function browserShelf(warn: Shelf['warn']): BrowserShelf {
  const renamed = new Map<string, Promise<string>>();
  const current = async (name: string): Promise<string> => renamed.get(name) ?? name;
  const move = async (name: string, to: string): Promise<string> => {
    await (await handleOf(name)).move(await storeFolder(), to);
    return to;
  };
  return {
    warn,
    draft,
    async open(name) {
      const handle = await handleOf(await current(name)).catch(() => undefined);
      return handle && opened(handle);
    },
    remove: async (name) => remove(await current(name)),
    rename: (name, to) =>
      void renamed.set(
        name,
        move(name, to).catch(() => name),
      ),
  };
}
