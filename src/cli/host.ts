import { nodePool } from '../../workers/node-pool';
import { renderDot } from '../../workers/render-dot';
import { blobSource } from '../core/formats/blob-source';
import { hashContent } from '../project/archive/content';
import type { Host } from '../project/context';

export function nodeHost(open: Host['open'], pool = nodePool()): Host {
  return {
    open,
    pool,
    graphviz: renderDot,
    sourceOf: blobSource,
    hash: (name, blob, task) => hashContent(blobSource(name, blob), task),
  };
}
