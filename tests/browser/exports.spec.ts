import { spawnSync } from 'node:child_process';
import { readText, resultCase } from '../support/files';
import { hasGraphviz } from '../support/graphs';
import { drop, expect, exported, openTab, test } from './app';
import { picture } from './network';

test('GraphML has only name tokens where its schema wants them, and every node has a position', async ({
  page,
}) => {
  await drop(page, {
    name: 'loci.graph',
    text: `${readText(resultCase('two-loci.graph'))}AT1G1_AT1G2\nalone\n`,
  });
  await openTab(page, 'Network');
  const text = async (format) => (await exported(picture(page), format)).text;
  const all = (xml, pattern) => [...xml.matchAll(pattern)].map((match) => match[1]);

  const graphMl = await text('GraphML');
  const ids = all(graphMl, /<node id="([^"]*)"/g);
  expect(
    all(graphMl, / (?:id|source|target|key|attr\.name)="([^"]*)"/g).filter(
      (token) => !/^[\w.:-]+$/.test(token),
    ),
  ).toEqual([]);
  expect(new Set(ids).size).toBe(6);
  expect(ids).toEqual(expect.arrayContaining(all(graphMl, / (?:source|target)="([^"]*)"/g)));
  expect(all(graphMl, /<data key="node0">([^<]*)/g)).toEqual(
    expect.arrayContaining(['AT1G1;AT1G2', 'CG12(l(2)x)']),
  );

  expect(new Set(all(await text('XGMML'), / (x="[^"]*" y="[^"]*")/g)).size).toBe(6);
  const dot = await text('DOT');
  expect(new Set(all(dot, /pos="([^"]*)"/g)).size).toBe(6);
  if (hasGraphviz)
    expect(spawnSync('neato', ['-n', '-Tsvg'], { input: dot, encoding: 'utf8' })).toMatchObject({
      status: 0,
      stderr: '',
    });
});
