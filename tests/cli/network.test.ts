import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { genetrawl, scratch } from '../support/cli';
import { dataPath, parseTsv, readText, readTsv, referencePath } from '../support/files';
import { edgesOfGraph, edgesOfRows, expectEdges, hasGraphviz, referenceEdges } from '../support/graphs';

const MATRIX = dataPath('leukemia.expression.tsv.gz');
const LOCI = ['-assign', dataPath('leukemia.probes.tsv')];
const LIST = referencePath('coexpression/T_vs_B.list');
const [HEADER, ...ROWS] = readText(MATRIX)
  .trimEnd()
  .split('\n')
  .map((line) => line.split('\t'));
const tsv = (rows) => rows.map((cells) => `${cells.join('\t')}\n`).join('');

function succeed(...args) {
  const result = genetrawl(...args);
  expect(result.status, result.stderr).toBe(0);
  return result;
}

function fail(message, ...args) {
  const { status, stderr, stdout } = genetrawl(...args);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at |unexpectedly/);
  expect([status, stdout]).toEqual([1, '']);
}

describe('the reference cases match edge for edge', () => {
  const correlated = (...args) => edgesOfRows(parseTsv(succeed('correlate', ...args).stdout));

  test('all-pairs', () => expectEdges(correlated('-I', MATRIX, '-CF', 0.8), referenceEdges('all-pairs')));

  test('absolute and spearman', () => {
    const first = scratch()('first.tsv', tsv([HEADER, ...ROWS.slice(0, 3000)]));
    expectEdges(
      correlated('-I', first, '-CF', 0.7, '--sign', 'absolute', '--threads', 3),
      referenceEdges('absolute'),
    );
    expectEdges(
      correlated('-I', first, '-CF', 0.75, '--method', 'spearman', '--threads', 1),
      referenceEdges('spearman'),
    );
  });

  test('missing', () => {
    const holed = ROWS.slice(0, 1500).map((cells, row) =>
      cells.map((cell, j) => (j > 0 && (7 * (row + 1) + 13 * j) % (3 + ((row + 1) % 9)) === 0 ? 'NA' : cell)),
    );
    expectEdges(
      correlated('-I', scratch()('holed.tsv', tsv([HEADER, ...holed])), '-CF', 0.7, '-NF', 90),
      referenceEdges('missing'),
    );
  });

  test('relate, relate-B, retain, remove and remove-D1-S3', () => {
    const path = scratch();
    const inB = readTsv(dataPath('leukemia.samples.tsv')).map(({ lineage }) => lineage === 'B');
    const matrixB = path(
      'B.tsv',
      tsv([
        HEADER.filter((_, j) => inB[j]),
        ...ROWS.map((cells) => cells.filter((_, j) => j === 0 || inB[j - 1])),
      ]),
    );
    succeed('relate', '-I', MATRIX, ...LOCI, '-P', LIST, '-CF', 0.7, '-O', path('relate'));
    succeed('relate', '-I', matrixB, ...LOCI, '-P', LIST, '-L', 'TRUE', '-CF', 0.6, '-O', path('relate-B'));
    for (const name of ['relate', 'relate-B'])
      expectEdges(edgesOfGraph(readText(path(`${name}.graph`))), referenceEdges(name));
    expect(readText(path('relate.mapped'))).toBe(readText(LIST));

    const operand = path('relate-B.graph');
    const cases = {
      retain: ['-retain', operand],
      remove: ['-remove', operand],
      'remove-D1-S3': ['-S', 3, '-D', 1, '-remove', operand],
    };
    for (const [name, flags] of Object.entries(cases)) {
      succeed('adjust', '-I', path('relate.graph'), ...flags, '-O', path(name));
      expectEdges(edgesOfGraph(readText(path(`${name}-all.graph`))), referenceEdges(name));
    }
  });

  test.each([
    ['fish-1', 'CD3D\nMKI67\n', ['-CF', 0.7, '-STEP', 1]],
    ['fish-2-buffer', 'CD3D\nMKI67\n', ['-CF', 0.7, '-STEP', 2, '-BUFFER']],
    ['fish-all', 'CD3D\n', ['-CF', 0.8]],
  ])('%s', (name, baits, flags) => {
    const path = scratch();
    succeed('fish', '-I', MATRIX, ...LOCI, '-B', path('baits', baits), ...flags, '-O', path('out'));
    expectEdges(edgesOfGraph(readText(path('out.graph'))), referenceEdges(name));
  });
});

test('stored correlations stand in for the matrix, and refuse a lower cutoff', () => {
  const path = scratch();
  succeed('correlate', '-I', MATRIX, '-CF', 0.8, '-O', path('stored.tsv'));
  const stored = ['-C', path('stored.tsv'), ...LOCI];
  succeed('fish', ...stored, '-B', path('baits', 'CD3D\n'), '-O', path('fished'));
  expectEdges(edgesOfGraph(readText(path('fished.graph'))), referenceEdges('fish-all'));
  succeed('relate', ...stored, '-P', LIST, '-CF', 0.85, '-O', path('a'));
  succeed('relate', '-I', MATRIX, ...LOCI, '-P', LIST, '-CF', 0.85, '-O', path('b'));
  expect(edgesOfGraph(readText(path('a.graph')))).toEqual(edgesOfGraph(readText(path('b.graph'))));
  expect(readText(path('a.mapped'))).toBe(readText(path('b.mapped')));

  fail(
    /stored at CF 0.8, and cannot give the lower CF 0.79/,
    'relate',
    ...stored,
    '-P',
    LIST,
    '-CF',
    0.79,
    '-O',
    path('c'),
  );
  fail(
    /cannot give the sign absolute/,
    'relate',
    ...stored,
    '-P',
    LIST,
    '--sign',
    'absolute',
    '-O',
    path('c'),
  );
  rmSync(path('stored.tsv.criteria'));
  fail(
    /To judge by its pairs.* lower CF 0.79/,
    'relate',
    ...stored,
    '-P',
    LIST,
    '-CF',
    0.79,
    '-O',
    path('c'),
  );
});

const SMALL = tsv([
  ['probe', 's1', 's2', 's3', 's4', 's5'],
  ['p1', 1, 2, 3, 4, 5],
  ['p2', 2, 4, 6, 8, 11],
  ['p3', 1, 3, 2, 5, 4],
  ['p4', 7, 7, 7, 7, 7],
  ['p5', 5, 4, 3, 2, 1],
]);
const PROBES = 'p1\tB;A\np2\t__proto__\np3\tA;B\np4\tD\np5\tE\n';

test('a node is a set of loci, and carries the strongest pair of its probes', () => {
  const path = scratch();
  const common = [
    'relate',
    '-I',
    path('m.tsv', SMALL),
    '-assign',
    path('probes.tsv', PROBES),
    '-CF',
    0.7,
    '-O',
    path('out'),
  ];
  const { stderr } = succeed(
    ...common,
    '-P',
    path('loci', 'A first\n__proto__ second\nD third\nnone fourth\n'),
  );
  expect(readText(path('out.graph'))).toBe('A;B\t__proto__(0.995893206)\n__proto__\tA;B(0.995893206)\nD\n');
  expect(readText(path('out.mapped'))).toBe('A\n__proto__\nD\n');
  expect(stderr).toMatch(/3 of 4 genes matched.*none/);
  expect(stderr).toMatch(/1 row with constant values.*p4/);
  expect(stderr).toMatch(/With 5 samples a pair.* chance alone/);

  succeed(...common, '-P', path('probes', 'p2\np3\n'), '-L', 'false');
  expect(edgesOfGraph(readText(path('out.graph'))).get('A;B __proto__')).toBeCloseTo(0.7696, 4);
});

test('a graph can serve as the baits', () => {
  const path = scratch();
  succeed(
    'fish',
    '-I',
    path('m.tsv', SMALL),
    '-B',
    path('baits.graph', 'p1\tp5(-1)\np5\tp1(-1)\n'),
    '-CF',
    0.9,
    '-O',
    path('out'),
  );
  expect(readText(path('out.mapped'))).toBe('p1\np5\n');
  expect([...edgesOfGraph(readText(path('out.graph'))).keys()]).toEqual(['p1 p2']);
});

test('adjust writes components by size, and a tree of their loci', () => {
  const path = scratch();
  const graph = path('in.graph', 'X\tY (0.8)\nB;A\tC(0.9)\tD(0.7)\tgone(0.9)\nC\tD\n');
  succeed(
    'adjust',
    '-I',
    graph,
    '-O',
    path('out'),
    '-G',
    '-ND',
    'True',
    '-RN',
    'gone',
    '-RE',
    'D',
    'C',
    '-RE',
    'D',
    'A;B',
  );
  expect(readText(path('out-1.graph'))).toBe('A\tC(0.9)\nB\tC(0.9)\nC\tA(0.9)\tB(0.9)\n');
  expect(readText(path('out.tree'))).toBe('1\tRP:A\n1\tRP:B\n1\tRP:C\n2\tRP:X\n2\tRP:Y\n3\tRP:D\n');
});

test.skipIf(!hasGraphviz).each(['twopi', 'neato'])(
  '%s draws the DOT, with every label as it was given',
  (engine) => {
    const path = scratch();
    const graph = path('in.graph', 'A\tB(0.9)\ta"b\\(-0.8)\nB\t<x>&y(0.7)\t基因(0.7)\n');
    const labels = path('labels.txt', 'A <b>"bold"</b> & \\N more\nB ген β\n');
    const groups = ['-C', 'lightblue2', path('one.graph', 'A\tB\n'), '-C', 'gold', graph];
    succeed(
      'dot',
      '-I',
      graph,
      '-label',
      labels,
      '-fold',
      path('fold.txt', 'A\t9\n基因\t-4\n'),
      ...groups,
      '-font1',
      20,
      '-font2',
      8,
      '-O',
      path('out.dot'),
    );
    const drawn = spawnSync(engine, ['-Tjson', path('out.dot')], { encoding: 'utf8' });
    expect(drawn.stderr).toBe('');
    const { objects, edges } = JSON.parse(drawn.stdout);
    expect(edges).toHaveLength(4);
    expect(
      objects.map((node) => [
        node.fillcolor,
        ...node._ldraw_.filter(({ op }) => op === 'T').map(({ text }) => text),
      ]),
    ).toEqual([
      ['#ff0000', '<b>"bold"</b> & \\N more', 'A'],
      ['lightblue2', 'ген β', 'B'],
      ['gold', 'a"b\\'],
      ['gold', '<x>&y'],
      ['#00ff00', '基因'],
    ]);
    expect(objects[0]._ldraw_.filter(({ op }) => op === 'F').map(({ size }) => size)).toEqual([20, 8]);
  },
);

test('a mistake gives one message that names it, and no file', () => {
  const path = scratch();
  const [matrix, graph, out] = [path('m.tsv', SMALL), path('in.graph', 'A\tB(0.9)\n'), ['-O', path('out')]];
  fail(/empty\.tsv: This file is empty/, 'correlate', '-I', path('empty.tsv', ''), ...out);
  fail(
    /text\.tsv, line 4, column “s2”: “high” is not a number/,
    'correlate',
    '-I',
    path('text.tsv', SMALL.replace('1\t3\t2', '1\thigh\t2')),
    ...out,
  );
  fail(/absent\.tsv: It cannot be read/, 'correlate', '-I', path('absent.tsv'), ...out);
  fail(/from -1 to 1/, 'correlate', '-I', matrix, '-CF', 80, ...out);
  fail(
    /No gene of the list matches a row: it has TP53/,
    'fish',
    '-I',
    matrix,
    '-B',
    path('baits', 'TP53\n'),
    ...out,
  );
  fail(/no node Q/, 'adjust', '-I', graph, '-RN', 'Q', ...out);
  fail(
    /bad\.graph, line 2: “C\(high\)”/,
    'adjust',
    '-I',
    path('bad.graph', 'A\tB(0.9)\nB\tC(high)\n'),
    ...out,
  );
  fail(/no colour “blurple”/, 'dot', '-I', graph, '-C', 'blurple', graph, ...out);
  fail(/cannot be written/, 'adjust', '-I', graph, '-O', path('absent/out'));
  fail(/no command "corelate"/, 'corelate');
  expect(readdirSync(path()).filter((name) => name.startsWith('out'))).toEqual([]);
  expect(existsSync(path('absent'))).toBe(false);
});
