import fc from 'fast-check';
import Graph from 'graphology';
import louvainOfGraphology from 'graphology-communities-louvain';
import { expect, test } from 'vitest';
import { componentsOf, membership } from '../../../src/core/graph/components';
import { findModules } from '../../../src/core/graph/modules';
import { splitNetwork } from '../../../src/core/graph/network';
import { candidatesOn, shortestPaths, unconnected } from '../../../src/core/graph/paths';
import { scaleFreeFit } from '../../../src/core/graph/profile';
import { trianglesOf } from '../../../src/core/graph/triangles';
import { silentTask } from '../../../src/core/task';
import { seeded } from '../../support/correlation';
import { anyNetwork, edgeKey, edgesOfNetwork, networkOf, referenceEdges } from '../../support/graphs';

const SEEDED = { seed: 1, numRuns: 200 };

test('shortest paths have the lengths of Floyd and Warshall, and follow edges', async () => {
  const property = fc.asyncProperty(anyNetwork(), fc.nat(2), async (network, power) => {
    const { nodes } = network;
    const edges = edgesOfNetwork(network);
    const direct = (a, b) =>
      edges.has(edgeKey(nodes[a], nodes[b]))
        ? (1 - Math.abs(edges.get(edgeKey(nodes[a], nodes[b])))) ** power
        : Infinity;
    const all = [...nodes.keys()];
    const distance = all.map((a) => all.map((b) => direct(a, b)));
    for (const k of all)
      for (const a of all)
        for (const b of all) distance[a][b] = Math.min(distance[a][b], distance[a][k] + distance[k][b]);

    const chosen = all.filter((node) => node % 2 === 0);
    const paths = await shortestPaths(network, chosen, power, silentTask);
    expect(paths).toHaveLength(Math.abs((chosen.length * (chosen.length - 1)) / 2));
    for (const { from, to, length, nodes: path } of paths) {
      expect(length).toBeCloseTo(distance[from][to], 12);
      if (length === Infinity) continue;
      expect([path[0], path.at(-1)]).toEqual([from, to]);
      expect(path.slice(1).reduce((sum, node, i) => sum + direct(path[i], node), 0)).toBeCloseTo(length, 12);
    }
    expect(unconnected(chosen, paths)).toEqual(
      chosen.filter((a) => chosen.every((b) => a === b || distance[a][b] === Infinity)),
    );
  });
  await fc.assert(property, SEEDED);
});

test('candidates are the inner genes, by the number of paths that they lie on', async () => {
  const network = networkOf([
    ['A', 'hub', 0.9],
    ['B', 'hub', 0.9],
    ['hub', 'link', 0.8],
    ['link', 'C', 0.8],
    ['A', 'C', 0.1],
  ]);
  const chosen = ['A', 'B', 'C'].map((node) => network.nodes.indexOf(node));
  const candidates = candidatesOn(await shortestPaths(network, chosen, 1, silentTask), chosen);
  expect(candidates.map(({ node, paths }) => [network.nodes[node], paths])).toEqual([
    ['hub', 3],
    ['link', 2],
  ]);
});

test('each triangle is listed once, sorted by name', async () => {
  const property = fc.asyncProperty(anyNetwork(undefined, 50), async (network) => {
    const edges = edgesOfNetwork(network);
    const names = network.nodes.toSorted();
    const joined = (...pair) => pair[0] < pair[1] && edges.has(edgeKey(...pair));
    const expected = names.flatMap((a) =>
      names.flatMap((b) =>
        names.filter((c) => joined(a, b) && joined(b, c) && joined(a, c)).map((c) => `${a} ${b} ${c}`),
      ),
    );
    const corners = await trianglesOf(network, silentTask);
    expect(
      [...corners[0]].map((_, i) => corners.map((corner) => network.nodes[corner[i]]).join(' ')).sort(),
    ).toEqual(expected.sort());
  });
  await fc.assert(property, SEEDED);
});

test('communities are connected, repeat with their seed, and are as modular as graphology’s', async () => {
  const network = networkOf([...referenceEdges('relate-B')].map(([key, r]) => [...key.split(' '), r]));
  const [giant] = splitNetwork(network, componentsOf(network));
  const rules = { splitAbove: 60, resolution: 1, seed: 1 };
  const modules = await findModules(giant, rules, silentTask);
  expect(await findModules(giant, rules, silentTask)).toEqual(modules);
  expect(splitNetwork(giant, modules).map((module) => componentsOf(module).length)).toEqual(
    modules.map(() => 1),
  );

  const moduleOf = membership(giant.nodes.length, modules);
  const total = giant.r.reduce((a, b) => a + b);
  const share = (holds) =>
    giant.r.reduce(
      (sum, r, edge) => sum + r * holds(moduleOf[giant.from[edge]], moduleOf[giant.to[edge]]),
      0,
    ) / total;
  const modularity = modules.reduce(
    (sum, _, m) =>
      sum + share((a, b) => a === m && b === m) - share((a, b) => ((a === m) + (b === m)) / 2) ** 2,
    0,
  );
  const graph = new Graph({ type: 'undirected' });
  giant.r.forEach((weight, edge) => graph.mergeEdge(giant.from[edge], giant.to[edge], { weight }));
  expect(modularity).toBeGreaterThan(
    0.98 * louvainOfGraphology.detailed(graph, { rng: seeded(1).uniform }).modularity,
  );
});

test('the scale-free fit is 1 for a power law, and negative where hubs abound', () => {
  const degrees = (countOf) =>
    Uint32Array.from([1, 2, 3, 4, 5, 6].flatMap((degree) => Array(countOf(degree)).fill(degree)));
  expect(scaleFreeFit(degrees((degree) => 3600 / degree ** 2))).toBeCloseTo(1, 12);
  expect(scaleFreeFit(degrees((degree) => degree))).toBeCloseTo(-1, 12);
});
