import type { FileKind } from './kinds';
import type { Parsed } from './reading';
import type { TextFile } from './text/text-file';

/** One file format. `formats.ts` lists them. */
export interface Format<K extends FileKind = FileKind> {
  kind: K;
  /** Judges by structure, from `file.head` or `file.layout`. */
  recognises(file: TextFile): boolean;
  /** Also reads any file that the user says is of this kind, if no other format recognises it. */
  general?: boolean;
  read(file: TextFile): Promise<Parsed<K>>;
}
