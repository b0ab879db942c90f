import { indicesBelow } from '../indices';
import { leafOrder, type Tree } from '../stats/clustering';
import type { Task } from '../task';
import { rowStart, type Overlap } from './overlap';

/**
 * The clusters that are left, each known by one of its genes. The overlap itself stays whole for the cut:
 * only a cluster that has been looked at gets a row of its mean overlaps with the others.
 * They are not kept as distances, which lie so close to 1 that single precision would blur them.
 */
class Clusters {
  left: Uint32Array;
  private sizes: Uint32Array;
  private rows: (Float32Array | undefined)[];
  private withRows = new Set<number>();
  private spare: Float32Array[] = [];

  constructor(private overlap: Overlap) {
    this.left = indicesBelow(overlap.size);
    this.sizes = new Uint32Array(overlap.size).fill(1);
    this.rows = new Array<undefined>(overlap.size).fill(undefined);
  }

  rowOf(own: number): Float32Array {
    const { left, rows } = this;
    const known = rows[own];
    if (known) return known;
    const { size, values } = this.overlap;
    const row = this.spare.pop() ?? new Float32Array(size);
    const start = rowStart(own);
    let i = 0;
    for (; left[i] < own; i++) row[left[i]] = values[start + left[i]];
    for (i++; i < left.length; i++) row[left[i]] = values[((left[i] * (left[i] - 1)) >>> 1) + own];
    for (const other of this.withRows) row[other] = (rows[other] as Float32Array)[own];
    row[own] = -1;
    this.withRows.add(own);
    return (rows[own] = row);
  }

  /** The cluster of the greatest mean overlap; `preferred` wins a tie. */
  nearest(own: number, preferred: number): number {
    const { left } = this;
    const row = this.rowOf(own);
    let nearest = preferred;
    let most = row[preferred];
    for (let i = 0; i < left.length; i++) {
      if (row[left[i]] <= most) continue;
      nearest = left[i];
      most = row[nearest];
    }
    return nearest;
  }

  /** The union goes on under the name of `kept`. */
  join(kept: number, gone: number): void {
    const [a, b] = [this.rowOf(kept), this.rowOf(gone)];
    const share = this.sizes[gone] / (this.sizes[kept] += this.sizes[gone]);
    const at = this.left.indexOf(gone);
    const left = (this.left = this.left.copyWithin(at, at + 1).subarray(0, -1));
    for (let i = 0; i < left.length; i++) a[left[i]] += share * (b[left[i]] - a[left[i]]);
    a[kept] = -1;
    this.withRows.delete(gone);
    this.rows[gone] = undefined;
    this.spare.push(b);
    for (const other of this.withRows) (this.rows[other] as Float32Array)[kept] = a[other];
  }
}

/** Average linkage on 1 - TOM, by a chain of nearest neighbours (Murtagh, 1983). The joins rise in height. */
export async function geneTree(overlap: Overlap, task: Task): Promise<Tree> {
  const { size } = overlap;
  const clusters = new Clusters(overlap);
  const joins: { kept: number; gone: number; height: number }[] = [];
  const chain: number[] = [];
  while (joins.length < size - 1) {
    if (chain.length === 0) chain.push(clusters.left[0]);
    const [last, before = last] = [chain[chain.length - 1], chain.at(-2)];
    const nearest = clusters.nearest(last, before);
    if (nearest !== before) {
      chain.push(nearest);
      continue;
    }
    chain.length -= 2;
    const [kept, gone] = [Math.min(last, before), Math.max(last, before)];
    joins.push({ kept, gone, height: 1 - clusters.rowOf(kept)[gone] });
    clusters.join(kept, gone);
    if (joins.length % 64 > 0) continue;
    task.progress('Clustering the genes', joins.length / size);
    await task.checkpoint();
  }
  const nodeOf = indicesBelow(size);
  const merges = joins
    .sort((a, b) => a.height - b.height)
    .map(({ kept, gone, height }, i) => {
      const [a, b] = [nodeOf[kept], nodeOf[gone]];
      nodeOf[kept] = size + i;
      return { left: Math.min(a, b), right: Math.max(a, b), height };
    });
  return { size, merges, order: leafOrder(size, merges) };
}
