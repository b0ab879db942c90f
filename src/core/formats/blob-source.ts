import { UserError } from '../errors';
import type { ByteSource } from './source';

const CHUNK = 1 << 20;

export function blobSource(name: string, blob: Blob): ByteSource {
  const slice = (at: number): Promise<ArrayBuffer | undefined> =>
    blob
      .slice(at, at + CHUNK)
      .arrayBuffer()
      .catch(() => undefined);
  return {
    name,
    size: blob.size,
    async *open() {
      let next = slice(0);
      for (let at = 0; at < blob.size; at += CHUNK) {
        const chunk = await next;
        if (!chunk) {
          throw new UserError({
            file: name,
            cause: 'The file can no longer be read: it was changed, moved or deleted after it was dropped.',
            remedy: 'Drop it again.',
          });
        }
        next = slice(at + CHUNK);
        yield new Uint8Array(chunk);
      }
    },
  };
}
