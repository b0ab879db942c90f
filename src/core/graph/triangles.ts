import { UserError } from '../errors';
import type { Task } from '../task';
import { formatCount } from '../wording';
import { adjacencyOf, neighboursOf } from './adjacency';
import type { Network } from './network';

const MOST_TRIANGLES = 1_000_000;

/** Every triangle once, as three columns of nodes; each triangle is sorted by name. */
export async function trianglesOf(network: Network, task: Task): Promise<Uint32Array[]> {
  const { nodes } = network;
  const adjacency = adjacencyOf(network);
  const nextTo = new Int32Array(nodes.length).fill(-1);
  const corners: number[][] = [[], [], []];
  for (let a = 0; a < nodes.length; a++) {
    task.progress('Finding triangles', a / nodes.length);
    await task.checkpoint();
    const later = neighboursOf(adjacency, a).filter((b) => b > a);
    for (const b of later) nextTo[b] = a;
    for (const b of later) {
      for (const c of neighboursOf(adjacency, b)) {
        if (c < b || nextTo[c] !== a) continue;
        [a, b, c]
          .sort((x, y) => (nodes[x] < nodes[y] ? -1 : 1))
          .forEach((node, corner) => corners[corner].push(node));
      }
      if (corners[0].length > MOST_TRIANGLES) {
        throw new UserError({
          cause: `The network has more than ${formatCount(MOST_TRIANGLES)} triangles.`,
          remedy: 'Raise the cutoff, or prune it first.',
        });
      }
    }
  }
  return corners.map((corner) => Uint32Array.from(corner));
}
