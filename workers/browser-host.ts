import { transfer } from 'comlink';
import { UserError, type Problem } from '../src/core/errors';
import { blobSource } from '../src/core/formats/blob-source';
import type { ByteSource } from '../src/core/formats/source';
import { hashContent } from '../src/project/archive/content';
import type { Host } from '../src/project/context';
import type { Input } from '../src/project/model';
import { aside } from './aside';
import { browserPool } from './browser-pool';

/** A smaller file is hashed sooner than a worker starts. */
const LEAST_HASHED_ASIDE = 1 << 24;

function sourceOf(name: string, blob: Blob): ByteSource {
  return {
    ...blobSource(name, blob),
    sheetsOf: (bytes, task) => aside((jobs) => jobs.sheetsOf(transfer(bytes, [bytes])), task),
  };
}

export function browserHost(contentOf: (input: Input) => Promise<Blob | Problem>): Host {
  return {
    pool: browserPool(),
    sourceOf,
    async open(input) {
      const content = await contentOf(input);
      if (!(content instanceof Blob)) throw new UserError(content);
      return sourceOf(input.name, content);
    },
    async hash(name, blob, task) {
      if (blob.size < LEAST_HASHED_ASIDE) return hashContent(blobSource(name, blob), task);
      task.progress(`Checking ${name}`);
      const hash = await aside<string | Problem>((jobs) => jobs.hash(name, blob), task);
      if (typeof hash !== 'string') throw new UserError(hash);
      return hash;
    },
    graphviz(dot, engine, format, task) {
      task.progress('Laying out with Graphviz');
      return aside((jobs) => jobs.renderDot(dot, engine, format), task, true);
    },
  };
}
