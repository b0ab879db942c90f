import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { buildNetwork } from '../../src/core/graph/network';
import { readTsv, referencePath } from './files';

export const hasGraphviz = spawnSync('dot', ['-V']).status === 0;

export const edgeKey = (a, b) => [a, b].sort().join(' ');

export const edgesOfRows = (rows) => new Map(rows.map(({ a, b, r }) => [edgeKey(a, b), Number(r)]));

export const referenceEdges = (name) => edgesOfRows(readTsv(referencePath(`coexpression/${name}.tsv.gz`)));

export function edgesOfGraph(text) {
  const lines = text.split('\n').map((line) => line.split('\t'));
  return edgesOfRows(
    lines.flatMap(([a, ...cells]) =>
      cells.map((cell) => /^(.*)\((.*)\)$/.exec(cell)).map(([, b, r]) => ({ a, b, r })),
    ),
  );
}

export const edgesOfNetwork = ({ nodes, from, to, r }) =>
  new Map([...r].map((value, i) => [edgeKey(nodes[from[i]], nodes[to[i]]), value]));

/** The same edges, with r within 1e-6. Throws, so that it serves under any test runner. */
export function expectEdges(found, expected) {
  const keys = new Set([...found.keys(), ...expected.keys()]);
  const wrong = [...keys].filter((key) => !(Math.abs(found.get(key) - expected.get(key)) <= 1e-6));
  if (expected.size === 0) throw new Error('No edge is expected, so nothing is compared.');
  if (wrong.length > 0) {
    throw new Error(
      `${wrong.length} edges differ, such as ${wrong[0]}: ${found.get(wrong[0])} for ${expected.get(wrong[0])}`,
    );
  }
}

/** A network from `[a, b, r]` triples, and further nodes without an edge. */
export function networkOf(edges, lone = []) {
  const nodes = [...new Set([...edges.flatMap(([a, b]) => [a, b]), ...lone])];
  const ends = (side) => Uint32Array.from(edges, (edge) => nodes.indexOf(edge[side]));
  return buildNetwork(nodes, {
    from: ends(0),
    to: ends(1),
    r: Float64Array.from(edges, ([, , r = NaN]) => r),
  });
}

export const NODE_NAMES = [
  'A',
  'B',
  'C',
  'D',
  'E',
  'F',
  'G',
  'H',
  'A;B',
  'B;C;X',
  '__proto__',
  'constructor',
];

export function anyNetwork(names = NODE_NAMES, maxLength = 25) {
  const node = fc.constantFrom(...names);
  const r = fc.integer({ min: -1000, max: 1000 }).map((value) => value / 1000);
  return fc
    .tuple(fc.array(fc.tuple(node, node, r), { maxLength, size: 'max' }), fc.array(node, { maxLength: 3 }))
    .map(([edges, lone]) => networkOf(edges, lone));
}
