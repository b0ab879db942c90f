import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { joinBytes, type ByteSource } from '../../core/formats/source';
import type { Task } from '../../core/task';

const PIECE_BYTES = 1 << 22;

// Browsers have the fast digest on https and localhost only.
async function digest(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  return globalThis.crypto?.subtle
    ? new Uint8Array(await crypto.subtle.digest('SHA-256', bytes))
    : sha256(bytes);
}

/** An input's `content`: the SHA-256 of the SHA-256s of its 4 MiB pieces, since the fast digest cannot stream. */
export async function hashContent(source: ByteSource, task: Task): Promise<string> {
  const piece = new Uint8Array(Math.min(PIECE_BYTES, source.size + 1));
  const digests: Promise<Uint8Array>[] = [];
  let filled = 0;
  for await (let chunk of source.open())
    while (chunk.length > 0) {
      const part = chunk.subarray(0, piece.length - filled);
      piece.set(part, filled);
      chunk = chunk.subarray(part.length);
      filled = (filled + part.length) % piece.length;
      if (filled > 0) continue;
      // A digest takes its copy at once, so the next pieces are read while it works.
      digests.push(digest(piece));
      await digests.at(-3);
      task.progress(`Checking ${source.name}`, (digests.length * PIECE_BYTES) / source.size);
      await task.checkpoint();
    }
  digests.push(digest(piece.subarray(0, filled)));
  return bytesToHex(await digest(joinBytes(await Promise.all(digests)))).slice(0, 32);
}
