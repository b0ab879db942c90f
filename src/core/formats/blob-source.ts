import { UserError } from '../errors';
import type { ByteSource } from './source';

// Readers look at a file's start several times, so that is kept; one that goes on is served with fewer, larger requests.
const CHUNK = { first: 1 << 19, most: 1 << 22 };

export function blobSource(name: string, blob: Blob): ByteSource {
  const slice = (at: number, size: number): Promise<ArrayBuffer | undefined> =>
    blob
      .slice(at, at + size)
      .arrayBuffer()
      .catch(() => undefined);
  let start: Promise<ArrayBuffer | undefined> | undefined;
  return {
    name,
    size: blob.size,
    async *open() {
      let next: typeof start = (start ??= slice(0, CHUNK.first));
      for (let at = 0; at < blob.size;) {
        const chunk: ArrayBuffer | undefined = await (next ?? slice(at, at));
        if (!chunk?.byteLength) {
          throw new UserError({
            file: name,
            cause: 'The file can no longer be read: it was changed, moved or deleted after it was dropped.',
            remedy: 'Drop it again.',
          });
        }
        const goesOn = at > 0;
        at += chunk.byteLength;
        next = goesOn && at < blob.size ? slice(at, Math.min(CHUNK.most, at)) : undefined;
        yield new Uint8Array(chunk);
      }
    },
  };
}
