import { adjacencyOf } from '../../graph/adjacency';
import { componentsOf } from '../../graph/components';
import { lociOfNodes, splitNetwork, type Network } from '../../graph/network';

/** `.graph`: each node with its neighbours, so each edge from both ends. */
export function* writeGraph(network: Network): Generator<string> {
  const { nodes, r } = network;
  const { offsets, neighbours, edges } = adjacencyOf(network);
  for (let node = 0; node < nodes.length; node++) {
    let line = nodes[node];
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const name = nodes[neighbours[at]];
      // A name's own parentheses must not be taken for a correlation.
      line += `\t${name}${Number.isNaN(r[edges[at]]) ? (/[()]/.test(name) ? '(NA)' : '') : `(${r[edges[at]]})`}`;
    }
    yield `${line}\n`;
  }
}

/** A `.graph` for each component, by its number. */
export function writeComponents(network: Network): [number: number, text: Iterable<string>][] {
  return splitNetwork(network, componentsOf(network)).map((component, i) => [i + 1, writeGraph(component)]);
}

/** GOBU's tab-separated tree input: the component, then `RP:` and a locus. */
export function* writeTree(network: Network): Generator<string> {
  for (const [i, members] of componentsOf(network).entries()) {
    yield lociOfNodes(Array.from(members, (node) => network.nodes[node]))
      .map((locus) => `${i + 1}\tRP:${locus}\n`)
      .join('');
  }
}

export function writeMapped(names: readonly string[]): string[] {
  return names.map((name) => `${name}\n`);
}
