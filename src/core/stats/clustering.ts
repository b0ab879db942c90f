export type Linkage = 'complete' | 'average' | 'single' | 'ward.D2';

/** As R's `hclust`, counted from 0: a node below `size` is a leaf, and node `size + i` is `merges[i]`. */
export interface Tree {
  size: number;
  merges: { left: number; right: number; height: number }[];
  /** The leaves from left to right. */
  order: number[];
}

/** A bracket of a dendrogram. Leaf `order[i]` stands at position i and height 0. */
export interface Bracket {
  positions: [number, number, number, number];
  heights: [number, number, number, number];
}

/** Lance and Williams: the distance from a cluster of size c to the union of two of sizes a and b. */
type Update = (toA: number, toB: number, between: number, a: number, b: number, c: number) => number;

const UPDATES: Record<Linkage, Update> = {
  complete: (toA, toB) => Math.max(toA, toB),
  single: (toA, toB) => Math.min(toA, toB),
  average: (toA, toB, _, a, b) => (a * toA + b * toB) / (a + b),
  'ward.D2': (toA, toB, between, a, b, c) => ((a + c) * toA + (b + c) * toB - c * between) / (a + b + c),
};

/** As R's `dist`: missing cells are left out and the sum scaled up. NaN if no cell is shared. */
function euclidean(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  let shared = 0;
  for (let i = 0; i < a.length; i++) {
    const gap = a[i] - b[i];
    if (Number.isNaN(gap)) continue;
    sum += gap * gap;
    shared++;
  }
  return Math.sqrt(sum / (shared / a.length));
}

export function leafOrder(size: number, merges: Tree['merges']): number[] {
  const order: number[] = [];
  const pending = size > 0 ? [size + merges.length - 1] : [];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node < size) order.push(node);
    else pending.push(merges[node - size].right, merges[node - size].left);
  }
  return order;
}

/**
 * Agglomerative clustering with a list of nearest neighbours, breaking ties as R does.
 * A distance that is NaN counts as the largest that is known. Memory grows with the square of `size`.
 */
export function cluster(
  size: number,
  distance: (a: number, b: number) => number,
  linkage: Linkage = 'complete',
): Tree {
  const squared = linkage === 'ward.D2';
  const cell = (a: number, b: number): number => a * size - (a * (a + 3)) / 2 + b - 1;
  const gaps = new Float64Array(Math.max(0, (size * (size - 1)) / 2));
  let largest = 0;
  for (let a = 0, at = 0; a < size; a++) {
    for (let b = a + 1; b < size; b++, at++) {
      const gap = distance(a, b);
      gaps[at] = squared ? gap * gap : gap;
      if (gaps[at] > largest && gaps[at] < Infinity) largest = gaps[at];
    }
  }
  for (let at = 0; at < gaps.length; at++) if (!(gaps[at] <= largest)) gaps[at] = largest;

  const members = new Uint32Array(size).fill(1);
  const node = members.map((_, i) => i);
  const nearest = new Uint32Array(size);
  const nearestGap = new Float64Array(size);
  const findNearest = (a: number): void => {
    nearestGap[a] = Infinity;
    for (let b = a + 1, at = cell(a, b); b < size; b++, at++) {
      if (members[b] === 0 || gaps[at] >= nearestGap[a]) continue;
      nearestGap[a] = gaps[at];
      nearest[a] = b;
    }
  };
  for (let a = 0; a < size; a++) findNearest(a);

  const merges: Tree['merges'] = [];
  while (merges.length < size - 1) {
    let a = 0;
    for (let i = 1; i < size; i++) if (members[i] > 0 && nearestGap[i] < nearestGap[a]) a = i;
    const b = nearest[a];
    const between = nearestGap[a];
    for (let c = 0; c < size; c++) {
      if (members[c] === 0 || c === a || c === b) continue;
      const at = c < a ? cell(c, a) : cell(a, c);
      const toB = gaps[c < b ? cell(c, b) : cell(b, c)];
      gaps[at] = UPDATES[linkage](gaps[at], toB, between, members[a], members[b], members[c]);
    }
    const [left, right] = [Math.min(node[a], node[b]), Math.max(node[a], node[b])];
    node[a] = size + merges.length;
    merges.push({ left, right, height: squared ? Math.sqrt(between) : between });
    members[a] += members[b];
    members[b] = 0;
    for (let c = 0; c < b; c++) {
      if (members[c] > 0 && (c === a || nearest[c] === a || nearest[c] === b)) findNearest(c);
    }
  }
  return { size, merges, order: leafOrder(size, merges) };
}

export function clusterRows(rows: readonly ArrayLike<number>[], linkage?: Linkage): Tree {
  return cluster(rows.length, (a, b) => euclidean(rows[a], rows[b]), linkage);
}

/** With `leaves`, leaf `order[i]` stands at `leaves[i]`. */
export function dendrogram({ size, merges, order }: Tree, leaves?: readonly number[]): Bracket[] {
  const position = new Float64Array(size + merges.length);
  order.forEach((leaf, i) => (position[leaf] = leaves?.[i] ?? i));
  const heightOf = (node: number): number => (node < size ? 0 : merges[node - size].height);
  return merges.map(({ left, right, height }, i) => {
    position[size + i] = (position[left] + position[right]) / 2;
    return {
      positions: [position[left], position[left], position[right], position[right]],
      heights: [heightOf(left), height, height, heightOf(right)],
    };
  });
}
