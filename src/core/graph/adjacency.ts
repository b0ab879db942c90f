import type { Network } from './network';

/**
 * Node v's neighbours are `neighbours[offsets[v]]` up to `offsets[v + 1]`, in rising order,
 * and `edges` holds the edge that leads to each.
 */
export interface Adjacency {
  offsets: Uint32Array;
  neighbours: Uint32Array;
  edges: Uint32Array;
}

export function degreesOf({ nodes, from, to }: Network): Uint32Array {
  const degrees = new Uint32Array(nodes.length);
  for (let edge = 0; edge < from.length; edge++) {
    degrees[from[edge]]++;
    degrees[to[edge]]++;
  }
  return degrees;
}

export function adjacencyOf(network: Network): Adjacency {
  const { nodes, from, to } = network;
  const offsets = new Uint32Array(nodes.length + 1);
  degreesOf(network).forEach((degree, node) => (offsets[node + 1] = offsets[node] + degree));
  const next = offsets.slice();
  const neighbours = new Uint32Array(2 * from.length);
  const edges = new Uint32Array(2 * from.length);
  for (let edge = 0; edge < from.length; edge++) {
    neighbours[next[from[edge]]] = to[edge];
    edges[next[from[edge]]++] = edge;
    neighbours[next[to[edge]]] = from[edge];
    edges[next[to[edge]]++] = edge;
  }
  return { offsets, neighbours, edges };
}

export function neighboursOf({ offsets, neighbours }: Adjacency, node: number): Uint32Array {
  return neighbours.subarray(offsets[node], offsets[node + 1]);
}
