import { pow } from '../stats/elementary';
import FlatQueue from 'flatqueue';
import type { Task } from '../task';
import { adjacencyOf, type Adjacency } from './adjacency';
import type { Network } from './network';

export interface Path {
  from: number;
  to: number;
  /** Infinity where there is no path. */
  length: number;
  /** Both ends included; empty where there is no path. */
  nodes: number[];
}

/** GOstats' (1 - |r|)^k; 1 for an edge without r, and for all edges where k is 0. */
export function edgeLengths({ r }: Network, power: number): Float64Array {
  return r.map((value) => (Number.isNaN(value) ? 1 : pow(Math.max(0, 1 - Math.abs(value)), power)));
}

function dijkstra(
  { offsets, neighbours, edges }: Adjacency,
  lengths: Float64Array,
  start: number,
): { distances: Float64Array; previous: Int32Array } {
  const distances = new Float64Array(offsets.length - 1).fill(Infinity);
  const previous = new Int32Array(distances.length).fill(-1);
  const settled = new Uint8Array(distances.length);
  const queue = new FlatQueue<number>();
  queue.push(start, (distances[start] = 0));
  for (let node = queue.pop(); node !== undefined; node = queue.pop()) {
    if (settled[node]) continue;
    settled[node] = 1;
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const distance = distances[node] + lengths[edges[at]];
      if (distance >= distances[neighbours[at]]) continue;
      distances[neighbours[at]] = distance;
      previous[neighbours[at]] = node;
      queue.push(neighbours[at], distance);
    }
  }
  return { distances, previous };
}

/** One shortest path through the whole graph for each pair of the chosen nodes. */
export async function shortestPaths(
  network: Network,
  chosen: readonly number[],
  power: number,
  task: Task,
): Promise<Path[]> {
  const adjacency = adjacencyOf(network);
  const lengths = edgeLengths(network, power);
  const paths: Path[] = [];
  for (let i = 0; i + 1 < chosen.length; i++) {
    task.progress('Finding shortest paths', i / chosen.length);
    await task.checkpoint();
    const { distances, previous } = dijkstra(adjacency, lengths, chosen[i]);
    for (const to of chosen.slice(i + 1)) {
      const nodes: number[] = [];
      for (let node = distances[to] < Infinity ? to : -1; node >= 0; node = previous[node]) nodes.push(node);
      paths.push({ from: chosen[i], to, length: distances[to], nodes: nodes.reverse() });
    }
  }
  return paths;
}

/** The chosen nodes that reach none of the others: GOstats' notConn. */
export function unconnected(chosen: readonly number[], paths: readonly Path[]): number[] {
  const joined = new Set(paths.flatMap(({ from, to, length }) => (length < Infinity ? [from, to] : [])));
  return chosen.filter((node) => !joined.has(node));
}

export interface Candidate {
  node: number;
  paths: number;
  shortest: number;
}

/** The other nodes on the paths, by how many they lie on, then by the shortest (Zhou, Kao and Wong, 2002). */
export function candidatesOn(paths: readonly Path[], chosen: readonly number[]): Candidate[] {
  const known = new Set(chosen);
  const candidates = new Map<number, Candidate>();
  for (const { nodes, length } of paths) {
    for (const node of nodes) {
      if (known.has(node)) continue;
      const { paths: count = 0, shortest = Infinity } = candidates.get(node) ?? {};
      candidates.set(node, { node, paths: count + 1, shortest: Math.min(shortest, length) });
    }
  }
  return [...candidates.values()].sort(
    (a, b) => b.paths - a.paths || a.shortest - b.shortest || a.node - b.node,
  );
}
