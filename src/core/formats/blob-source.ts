import { UserError } from '../errors';
import type { ByteSource } from './source';

// Readers often want just a file's start; one that goes on is served with fewer, larger requests.
const CHUNK = { first: 1 << 18, most: 1 << 22 };

export function blobSource(name: string, blob: Blob): ByteSource {
  const slice = (at: number, size: number): Promise<ArrayBuffer | undefined> =>
    blob
      .slice(at, at + size)
      .arrayBuffer()
      .catch(() => undefined);
  return {
    name,
    size: blob.size,
    async *open() {
      let next = slice(0, CHUNK.first);
      for (let at = 0; at < blob.size;) {
        const chunk = await next;
        if (!chunk?.byteLength) {
          throw new UserError({
            file: name,
            cause: 'The file can no longer be read: it was changed, moved or deleted after it was dropped.',
            remedy: 'Drop it again.',
          });
        }
        at += chunk.byteLength;
        next = slice(at, Math.min(CHUNK.most, at));
        yield new Uint8Array(chunk);
      }
    },
  };
}
