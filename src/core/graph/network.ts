/**
 * An undirected graph without loops or repeated edges.
 * A node is a set of loci, named by them in sorted order with `;` between.
 * Edge i joins `from[i] < to[i]` with the correlation `r[i]` (NaN where a file gave none),
 * and edges are sorted by `from`, then `to`, so that equal graphs have equal arrays.
 */
export interface Network {
  nodes: string[];
  from: Uint32Array;
  to: Uint32Array;
  r: Float64Array;
  /** After fishing: each node's layer, with the baits at 0. */
  layers?: Int32Array;
}
