import type { Problem } from '../../core/errors';
import { BUNDLED, type BundledFile } from '../../project/bundled';
import type { Input } from '../../project/model';
import { storedContent } from '../projects/storage';

const held = new Map<string, Blob>();
const fetching = new Map<string, Promise<Blob | undefined>>();

/** Makes the bytes of an input available to the workers, under the input's `content`. */
export function holdContent(content: string, blob: Blob): void {
  held.set(content, blob);
}

function fetchBundled(file: string): Promise<Blob | undefined> {
  const blob =
    fetching.get(file) ??
    fetch(`data/${file}`)
      .then((response) => (response.ok ? response.blob() : undefined))
      .catch(() => undefined)
      .finally(() => fetching.delete(file));
  fetching.set(file, blob);
  return blob;
}

/** From memory, from this browser's storage, or from the app's own data. */
export async function contentOf({ name, content, bundled }: Input): Promise<Blob | Problem> {
  const shipped = BUNDLED[bundled as BundledFile]?.content === content;
  const blob =
    held.get(content) ??
    (await storedContent(content)) ??
    (shipped ? await fetchBundled(bundled as string) : undefined);
  if (blob) {
    holdContent(content, blob);
    return blob;
  }
  if (shipped)
    return { file: name, cause: 'It could not be fetched.', remedy: 'Check the connection, and try again.' };
  return bundled
    ? {
        file: name,
        cause: 'This project uses an earlier release, which is no longer at hand.',
        remedy: 'Open its saved file, or replace this input.',
      }
    : {
        file: name,
        cause: 'This file was not kept with the project: it is too big, or the storage was full.',
        remedy: 'Drop the same file again.',
      };
}
