import { countingSort, indicesBelow } from '../indices';
import { createRandom, createSampler, type Random } from '../stats/random';
import type { Task } from '../task';
import { adjacencyOf } from './adjacency';
import type { Network } from './network';

/** Compressed rows without loops; a node's strength also counts the edges that were merged into it. */
interface Level {
  offsets: ArrayLike<number>;
  neighbours: ArrayLike<number>;
  weights: ArrayLike<number>;
  strengths: Float64Array;
}

const NODES_PER_CHECKPOINT = 512;

/** Sums the weight from a node to each community, and gives the communities met. */
function tally(
  { offsets, neighbours, weights }: Level,
  node: number,
  communityOf: Uint32Array,
  sums: Float64Array,
  met: number[],
): void {
  for (let at = offsets[node]; at < offsets[node + 1]; at++) {
    const community = communityOf[neighbours[at]];
    if (sums[community] === 0) met.push(community);
    sums[community] += weights[at];
  }
}

/** Moves nodes to the neighbouring community that gains most modularity, until none moves. */
async function moveNodes(level: Level, resolution: number, random: Random, task: Task): Promise<Uint32Array> {
  const { strengths } = level;
  const size = strengths.length;
  const communityOf = indicesBelow(size);
  const totals = strengths.slice();
  const scale = resolution / strengths.reduce((sum, strength) => sum + strength, 0);
  const order = createSampler(size, random)(size);
  const sums = new Float64Array(size);
  for (let moved = true; moved;) {
    moved = false;
    for (let i = 0; i < size; i++) {
      if (i % NODES_PER_CHECKPOINT === 0) await task.checkpoint();
      const node = order[i];
      const own = communityOf[node];
      const met: number[] = [];
      tally(level, node, communityOf, sums, met);
      totals[own] -= strengths[node];
      const gain = (community: number): number =>
        sums[community] - scale * strengths[node] * totals[community];
      const best = met.reduce(
        (leader, community) => (gain(community) > gain(leader) + 1e-9 ? community : leader),
        own,
      );
      for (const community of met) sums[community] = 0;
      totals[best] += strengths[node];
      communityOf[node] = best;
      moved ||= best !== own;
    }
  }
  return communityOf;
}

function merge(level: Level, communityOf: Uint32Array, count: number): Level {
  const members = countingSort(indicesBelow(communityOf.length), communityOf, count);
  const [offsets, neighbours, weights]: number[][] = [[0], [], []];
  const strengths = new Float64Array(count);
  const sums = new Float64Array(count);
  for (let community = 0, at = 0; community < count; community++) {
    const met: number[] = [];
    for (; at < members.length && communityOf[members[at]] === community; at++) {
      strengths[community] += level.strengths[members[at]];
      tally(level, members[at], communityOf, sums, met);
    }
    for (const other of met) {
      if (other !== community) {
        neighbours.push(other);
        weights.push(sums[other]);
      }
      sums[other] = 0;
    }
    offsets.push(neighbours.length);
  }
  return { offsets, neighbours, weights, strengths };
}

/**
 * Each node's community, by Blondel et al. (2008), with |r| as the weight.
 * Ours and not graphology's, which needs an object for each edge and cannot be cancelled.
 */
export async function louvain(
  network: Network,
  resolution: number,
  seed: number,
  task: Task,
): Promise<Uint32Array> {
  task.progress('Finding communities');
  await task.checkpoint();
  const { offsets, neighbours, edges } = adjacencyOf(network);
  await task.checkpoint();
  const weightOf = (r: number): number => (Number.isNaN(r) ? 1 : Math.max(Math.abs(r), 1e-6));
  const weights = new Float32Array(edges.length);
  const strengths = new Float64Array(network.nodes.length);
  for (let node = 0; node < strengths.length; node++) {
    if (node % NODES_PER_CHECKPOINT === 0) await task.checkpoint();
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      weights[at] = weightOf(network.r[edges[at]]);
      strengths[node] += weights[at];
    }
  }
  const random = createRandom(seed);
  let level: Level = { offsets, neighbours, weights, strengths };
  let communityOf = indicesBelow(network.nodes.length);
  for (;;) {
    const found = await moveNodes(level, resolution, random, task);
    const numbers = new Map([...new Set(found)].map((community, number) => [community, number]));
    if (numbers.size === found.length) return communityOf;
    const numbered = found.map((community) => numbers.get(community) as number);
    communityOf = communityOf.map((community) => numbered[community]);
    level = merge(level, numbered, numbers.size);
  }
}
