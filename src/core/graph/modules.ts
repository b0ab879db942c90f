import type { Task } from '../task';
import { componentsOf, membership } from './components';
import { louvain } from './louvain';
import { buildNetwork, keepEdges, splitNetwork, type Network } from './network';

export interface ModuleRules {
  /** Components of more nodes are split into communities; null leaves all whole. */
  splitAbove: number | null;
  resolution: number;
  seed: number;
}

export interface Partition {
  network: Network;
  /** Every node is in one of these, the largest first. */
  groups: Uint32Array[];
  /** The groups that are large enough. */
  modules: Uint32Array[];
}

/** Every node in one connected group, the largest group first. */
export async function findModules(
  network: Network,
  { splitAbove, resolution, seed }: ModuleRules,
  task: Task,
): Promise<Uint32Array[]> {
  await task.checkpoint();
  const components = componentsOf(network);
  await task.checkpoint();
  const large = components.filter((nodes) => nodes.length > (splitAbove ?? Infinity));
  if (large.length === 0) return components;
  const communityOf = new Uint32Array(network.nodes.length);
  for (const [i, component] of splitNetwork(network, large).entries()) {
    (await louvain(component, resolution, seed, task)).forEach(
      (community, node) => (communityOf[large[i][node]] = community),
    );
  }
  // Louvain can leave a community in pieces (Traag et al., 2019); each piece is then a module.
  return componentsOf(network, (edge) => communityOf[network.from[edge]] === communityOf[network.to[edge]]);
}

/** A node for each group, and an edge where any joins two groups. */
export function networkOfGroups(network: Network, groups: readonly Uint32Array[], names: string[]): Network {
  const groupOf = membership(network.nodes.length, groups);
  const { from, to, r } = keepEdges(
    network,
    (edge) => groupOf[network.from[edge]] !== groupOf[network.to[edge]],
  );
  return buildNetwork(names, {
    from: from.map((node) => groupOf[node]),
    to: to.map((node) => groupOf[node]),
    r,
  });
}

export function moduleName(index: number): string {
  return `Module ${index + 1}`;
}
