import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readAs, readFile } from '../../../src/core/formats/read';
import { textSource } from '../../../src/core/formats/source';
import { writeTsv } from '../../../src/core/formats/writers/tsv';
import { writeGraph } from '../../../src/core/formats/writers/maccu';
import { writeSif } from '../../../src/core/formats/writers/sif';
import { edgeTable } from '../../../src/core/graph/tables';
import { silentTask } from '../../../src/core/task';
import { anyNetwork, edgesOfNetwork } from '../../support/graphs';

const NAMES = [
  'CD3D',
  'LCK',
  'A;B',
  '__proto__',
  'a"b\\',
  '<x>&',
  '=1+1',
  '基因',
  'Su(H)',
  'l(2)gl',
  'two words',
  '0042',
];
const read = async (text) => (await readAs(textSource('file', text), 'graph', silentTask)).value;
const listed = (network) => Object.fromEntries(edgesOfNetwork(network));

test('a written graph reads back the same', async () => {
  const property = fc.asyncProperty(
    anyNetwork(NAMES).filter(({ r }) => r.length > 0),
    async (network) => {
      const graph = await read([...writeGraph(network)].join(''));
      expect([graph.nodes.toSorted(), edgesOfNetwork(graph)]).toEqual([
        network.nodes.toSorted(),
        edgesOfNetwork(network),
      ]);
      expect(edgesOfNetwork(await read([...writeTsv(edgeTable(network))].join('')))).toEqual(
        edgesOfNetwork(network),
      );

      const sif = await read([...writeSif(network)].join(''));
      expect([sif.nodes.toSorted(), [...edgesOfNetwork(sif).keys()].sort()]).toEqual([
        network.nodes.toSorted(),
        [...edgesOfNetwork(network).keys()].sort(),
      ]);
      expect(edgesOfNetwork(await read([...writeGraph(sif)].join('')))).toEqual(edgesOfNetwork(sif));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each([
  ['one end only, and a space', 'A\tB (0.9)\tC(-0.8)\n', { 'A B': 0.9, 'A C': -0.8 }],
  ['no weights', 'A\tB\tC\nB\tA\nD\n', { 'A B': NaN, 'A C': NaN }],
  ['loci in any order', 'B;A\tC(0.9)\nC\tA;B(0.9)\n', { 'A;B C': 0.9 }],
  ['SIF with spaces and several targets', 'A pp B C\nB pd C\n', { 'A B': NaN, 'A C': NaN, 'B C': NaN }],
  ['an edge list without a header', 'A\tB\t0.9\nB\tC\t0.8\n', { 'A B': 0.9, 'B C': 0.8 }],
  ['an edge list from WGCNA', 'fromNode\ttoNode\tweight\tdirection\nX\tY\t0.3\tundirected\n', { 'X Y': 0.3 }],
  ['an edge list with commas', 'Source,Target\nX,Y\nY,Z\n', { 'X Y': NaN, 'Y Z': NaN }],
])('reads %s', async (_, text, edges) => {
  expect(listed(await read(text))).toEqual(edges);
});

test.each(['a\tb\tr', 'source\ttarget\tcontrol'])(
  'a matrix whose samples are called %j is no edge list',
  async (samples) => {
    const { kind } = await readFile(
      textSource('file', `gene\t${samples}\ng1\t1.5\t2\t3\ng2\t2.5\t4\t1\ng3\t1\t9\t2\n`),
      {},
      silentTask,
    );
    expect(kind).toBe('expression');
  },
);

test.each([
  ['A\tB(0.9)\nB\tC(0.8\n', /line 2: “C\(0.8” is not a node/],
  ['A\tB(0.9)\n\nB\tC(1.8)\n', /line 3: 1.8 is no correlation/],
  ['A\tpp\tB\nB\tpp\n', /line 2: A node’s name is missing/],
])('a malformed graph gives its line', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});
