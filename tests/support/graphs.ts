import { spawnSync } from 'node:child_process';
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
