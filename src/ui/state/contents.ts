import type { Problem } from '../../core/errors';
import type { Input } from '../../project/model';

const held = new Map<string, Blob>();

/** Makes the bytes of an input available to the workers, under the input's `content`. */
export function holdContent(content: string, blob: Blob): void {
  held.set(content, blob);
}

export async function contentOf(input: Input): Promise<Blob | Problem> {
  const blob = held.get(input.content);
  if (blob) return blob;
  if (!input.bundled)
    return { file: input.name, cause: 'This file is not at hand.', remedy: 'Drop it again.' };
  const response = await fetch(`data/${input.bundled}`).catch(() => undefined);
  if (!response?.ok)
    return {
      file: input.name,
      cause: 'It could not be fetched.',
      remedy: 'Check the connection, and try again.',
    };
  holdContent(input.content, await response.blob());
  return contentOf(input);
}
