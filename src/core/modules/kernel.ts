export const NETWORK_TYPES = ['signed', 'hybrid', 'unsigned'] as const;
export type NetworkType = (typeof NETWORK_TYPES)[number];

/** The kernel takes partner genes, and gives rows, this many at a time. */
export const SLAB = 256;

/** Genes from `start`, a multiple of 8, up to but without `end`. */
export interface Span {
  start: number;
  end: number;
}

/** Rows with mean 0 and length 1, so that a dot product is r. A panel has 8 genes' values for one sample after another. */
export interface UnitRows {
  genes: number;
  samples: number;
  panels: Float32Array;
  type: NetworkType;
}

/** A part of the lower triangle. Its columns are its rows, or lie before them. */
export interface Tile {
  rows: Span;
  columns: Span;
  power: number;
  /** The least number that is raised to the power; smaller ones count as 0. */
  least: number;
}

/** One thread's part in WGCNA. */
export interface OverlapKernel {
  beginNetwork(rows: UnitRows): Promise<void>;
  /** Of these genes, at each of the rising powers. */
  connectivities(span: Span, powers: readonly number[]): Promise<Float64Array[]>;
  beginTile(tile: Tile): Promise<void>;
  /** Adds the neighbours that the tile's pairs share among the slab of genes from `partner` on. */
  addPartners(partner: number): Promise<void>;
  /** Once all partners are in: the overlaps of a slab of the tile's rows, one row after the other. */
  takeRows(first: number): Promise<Float32Array>;
  endNetwork(): Promise<void>;
}
