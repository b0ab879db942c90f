import { nodePool } from '../../workers/node-pool';
import { renderDot } from '../../workers/render-dot';
import type { Host } from '../project/context';

export function nodeHost(open: Host['open']): Host {
  return { open, pool: nodePool(), graphviz: renderDot };
}
