import type { Network } from '../../graph/network';

const EDGES_PER_PIECE = 4096;

/** A text for each edge, joined in pieces, so that millions of edges make neither one string nor millions. */
export function* edgeLines(
  { from, to }: Network,
  line: (a: number, b: number, edge: number) => string,
): Generator<string> {
  for (let start = 0; start < from.length; start += EDGES_PER_PIECE) {
    let piece = '';
    for (let edge = start; edge < Math.min(from.length, start + EDGES_PER_PIECE); edge++)
      piece += line(from[edge], to[edge], edge);
    yield piece;
  }
}
