import type { FileKind } from '../core/formats/kinds';
import BUNDLED from './bundled.json';
import type { Input } from './model';

/** The files under `data/`. Their `content` is their hash, so a project knows a later release from its own. */
export { BUNDLED };

export type BundledFile = keyof typeof BUNDLED;

export function bundledInput(file: BundledFile, id: string): Input {
  const { name, kind, content, size } = BUNDLED[file];
  return { id, name, kind: kind as FileKind, options: {}, content, size, bundled: file };
}
