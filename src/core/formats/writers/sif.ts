import { degreesOf } from '../../graph/adjacency';
import type { Network } from '../../graph/network';
import { edgeLines } from './edge-lines';

export function* writeSif(network: Network): Generator<string> {
  const { nodes } = network;
  const degrees = degreesOf(network);
  yield* edgeLines(network, (a, b) => `${nodes[a]}\tco\t${nodes[b]}\n`);
  yield nodes.map((name, node) => (degrees[node] === 0 ? `${name}\n` : '')).join('');
}
