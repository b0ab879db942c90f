import type { Input } from '../model';

/** The first entry of a project file, by which it is recognised. */
export const MANIFEST = 'genetrawl.json';

export function isProjectFile(start: Uint8Array): boolean {
  return start[0] === 0x50 && new TextDecoder().decode(start.subarray(30, 30 + MANIFEST.length)) === MANIFEST;
}

const MOST_KEPT_BYTES = 2 ** 30;

/** The inputs whose bytes are saved with a project, up to 1 GB in all. The others are remembered by their hash. */
export function keptInputs(inputs: readonly Input[]): Input[] {
  const distinct = [...new Map(inputs.map((input) => [input.content, input])).values()];
  let bytes = 0;
  return distinct.sort((a, b) => a.size - b.size).filter(({ size }) => (bytes += size) <= MOST_KEPT_BYTES);
}
