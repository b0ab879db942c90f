import { nodePool } from '../../workers/node-pool';
import { blobSource } from '../core/formats/blob-source';
import { hashContent } from '../project/archive/content';
import type { Host } from '../project/context';

export function nodeHost(open: Host['open'], pool = nodePool()): Host {
  return {
    open,
    pool,
    graphviz: async (dot, engine, format) =>
      (await import('../../workers/render-dot')).renderDot(dot, engine, format),
    sourceOf: blobSource,
    hash: (name, blob, task) => hashContent(blobSource(name, blob), task),
  };
}
