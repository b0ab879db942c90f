import { indicesBelow } from '../indices';
import type { Network } from './network';

/** Union-find with path halving. */
class DisjointSets {
  private parents: Uint32Array;

  constructor(size: number) {
    this.parents = indicesBelow(size);
  }

  find(member: number): number {
    const { parents } = this;
    while (parents[member] !== member) member = parents[member] = parents[parents[member]];
    return member;
  }

  /** False if they were in one set already. */
  join(a: number, b: number): boolean {
    const [rootA, rootB] = [this.find(a), this.find(b)];
    this.parents[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
    return rootA !== rootB;
  }
}

/** The nodes of each connected component, the largest first. With `uses`, only those edges connect. */
export function componentsOf({ nodes, from, to }: Network, uses?: (edge: number) => boolean): Uint32Array[] {
  const sets = new DisjointSets(nodes.length);
  for (let edge = 0; edge < from.length; edge++) if (!uses || uses(edge)) sets.join(from[edge], to[edge]);
  const members = nodes.map((): number[] => []);
  nodes.forEach((_, node) => members[sets.find(node)].push(node));
  return members
    .filter((group) => group.length > 0)
    .map((group) => Uint32Array.from(group))
    .sort((a, b) => b.length - a.length);
}

/** For each node the index of its group, or -1. */
export function membership(nodeCount: number, groups: readonly Uint32Array[]): Int32Array {
  const groupOf = new Int32Array(nodeCount).fill(-1);
  groups.forEach((nodes, group) => nodes.forEach((node) => (groupOf[node] = group)));
  return groupOf;
}
