import fc from 'fast-check';
import { expect, test } from 'vitest';
import { adjust } from '../../../src/core/graph/adjust';
import { componentsOf } from '../../../src/core/graph/components';
import { overlay } from '../../../src/core/graph/overlay';
import { anyNetwork, edgeKey, edgesOfNetwork, networkOf, NODE_NAMES } from '../../support/graphs';

const SEEDED = { seed: 1, numRuns: 500 };

/** The operations as the manual words them, on a list of names and a map of edges. */
function naively(network, asked) {
  let nodes = [...network.nodes];
  let edges = edgesOfNetwork(network);
  const neighbours = (node) => nodes.filter((other) => edges.has(edgeKey(node, other)));
  const keepEdges = (keep) => (edges = new Map([...edges].filter(([key]) => keep(key))));
  const keepNodes = (keep) => {
    nodes = nodes.filter(keep);
    keepEdges((key) => key.split(' ').every((end) => nodes.includes(end)));
  };
  keepNodes((node) => !asked.removeNodes.includes(node));
  keepEdges((key) => !asked.removeEdges.some((ends) => edgeKey(...ends) === key));
  if (asked.decompose) {
    const inherited = [...edges].flatMap(([key, r]) => {
      const [as, bs] = key.split(' ').map((end) => end.split(';'));
      return as.flatMap((a) => bs.filter((b) => a !== b).map((b) => [edgeKey(a, b), r]));
    });
    edges = new Map(inherited.sort(([, x], [, y]) => Math.abs(x) - Math.abs(y) || x - y));
    nodes = [...new Set(nodes.flatMap((node) => node.split(';')))];
  }
  for (const operand of asked.remove) keepEdges((key) => !edgesOfNetwork(operand).has(key));
  for (const operand of asked.retain) keepEdges((key) => edgesOfNetwork(operand).has(key));
  for (let pass = 0; asked.degree !== undefined && pass < (asked.repeatDegree ? 20 : 1); pass++) {
    keepNodes((node) => neighbours(node).length > asked.degree);
  }
  const reach = (found) =>
    found.length === new Set([...found, ...found.flatMap(neighbours)]).size
      ? found
      : reach([...new Set([...found, ...found.flatMap(neighbours)])]);
  if (asked.size !== undefined) keepNodes((node) => reach([node]).length > asked.size);
  return { nodes: nodes.sort(), edges };
}

test('any mix of operations does what a naive model does', () => {
  const node = fc.constantFrom(...NODE_NAMES);
  const few = (item) => fc.array(item, { maxLength: 2 });
  const asked = fc.record({
    removeNodes: few(node),
    removeEdges: fc.array(fc.tuple(node, node), { maxLength: 6 }),
    decompose: fc.boolean(),
    remove: few(anyNetwork()),
    retain: fc.oneof(fc.constant([]), few(anyNetwork(NODE_NAMES, 120))),
    degree: fc.option(fc.nat(3), { nil: undefined, freq: 2 }),
    repeatDegree: fc.boolean(),
    size: fc.option(fc.nat(4), { nil: undefined, freq: 2 }),
  });
  const property = fc.property(anyNetwork(NODE_NAMES, 40), asked, (network, operations) => {
    const adjusted = adjust(network, operations);
    expect({ nodes: adjusted.nodes.toSorted(), edges: edgesOfNetwork(adjusted) }).toEqual(
      naively(network, operations),
    );
    expect(adjusted.r).toHaveLength(edgesOfNetwork(adjusted).size);
  });
  fc.assert(property, SEEDED);
});

test('an overlay tells shared edges from own ones', () => {
  const property = fc.property(anyNetwork(), anyNetwork(), (first, second) => {
    const both = overlay(first, second);
    const [a, b] = [first, second].map(edgesOfNetwork);
    expect(edgesOfNetwork(both)).toEqual(new Map([...b, ...a]));
    expect([...both.sides]).toEqual(
      [...edgesOfNetwork(both).keys()].map((key) => a.has(key) + 2 * b.has(key)),
    );
  });
  fc.assert(property, SEEDED);
});

test('components come largest first', () => {
  const network = networkOf(
    [
      ['A', 'B'],
      ['C', 'D'],
      ['D', 'E'],
    ],
    ['F'],
  );
  expect(
    componentsOf(network).map((nodes) => [...nodes].map((node) => network.nodes[node]).join('')),
  ).toEqual(['CDE', 'AB', 'F']);
});
