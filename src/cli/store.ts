import { createHash, randomUUID } from 'node:crypto';
import {
  closeSync,
  existsSync,
  fstatSync,
  mkdirSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { readAs, type Reading } from '../core/formats/read';
import { stemOf } from '../core/formats/source';
import { readWithStore } from '../core/store/read-with-store';
import type { Shelf } from '../core/store/shelf';
import { fileSource, printWarnings } from './files';
import { terminalTask } from './progress';

function folderShelf(folder: string, warn: Shelf['warn']): Shelf {
  return {
    warn,
    async draft() {
      mkdirSync(folder, { recursive: true });
      const path = join(folder, `${randomUUID()}.part`);
      const file = openSync(path, 'w');
      return {
        append: (bytes) => writeFileSync(file, bytes),
        async keepAs(name) {
          closeSync(file);
          renameSync(path, join(folder, name));
        },
        async discard() {
          rmSync(path);
          closeSync(file);
        },
      };
    },
    async open(name) {
      if (!existsSync(join(folder, name))) return undefined;
      const file = openSync(join(folder, name), 'r');
      return {
        size: fstatSync(file).size,
        async read(at, into) {
          if (readSync(file, into, 0, into.length, at) !== into.length) throw new Error('It is cut short.');
        },
        close: () => closeSync(file),
      };
    },
    remove: async (name) => rmSync(join(folder, name)),
  };
}

/** A folder has one store for each path, which is made anew once that file has been touched. */
export function readMatrixWithStore(path: string, folder: string): Promise<Reading> {
  const source = fileSource(path);
  const stats = statSync(path, { bigint: true });
  if (!stats.isFile()) {
    printWarnings([{ message: '--store is not used for a pipe, whose content may differ each time.' }], path);
    return readAs(source, 'expression', terminalTask);
  }
  const place = createHash('sha256').update(realpathSync(path)).digest('hex').slice(0, 16);
  const storing = {
    shelf: folderShelf(folder, (message) => printWarnings([{ message }], folder)),
    name: `${stemOf(realpathSync(path)).slice(0, 60)}.${place}.rows`,
    stamp: [stats.size, stats.mtimeNs, stats.ctimeNs].join(' '),
    title: path,
    leastCells: 0,
    open: async () => source,
  };
  return readWithStore(storing, {}, terminalTask);
}
