import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readAs } from '../../src/core/formats/read';
import { silentTask } from '../../src/core/task';
import { hashContent } from '../../src/project/archive/content';
import { BUNDLED } from '../../src/project/bundled';
import { scratch } from '../support/cli';
import { dataPath, parseTsv, readTsv, referencePath, ROOT, sourceOf } from '../support/files';

test.skipIf(process.platform === 'win32')('a new build can be run as a command, as npx runs it', () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const printed = execFileSync(join(ROOT, 'build/node/genetrawl.js'), ['--version'], { encoding: 'utf8' });
  expect(printed.trim()).toBe(version);
});

test('installed from its tarball in an empty folder, the package serves, correlates, enriches and can be scripted', async () => {
  const path = scratch();
  const run = (program, args, cwd = path()) =>
    execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe', maxBuffer: 1 << 28 });
  const tarball = run('npm', ['pack', '--ignore-scripts', '--pack-destination', path()], ROOT)
    .trim()
    .split('\n')
    .at(-1);
  path('package.json', '{ "private": true }');
  run('npm', ['install', '--offline', '--no-audit', '--no-fund', `./${tarball}`]);
  const [bin, data] = [path('node_modules/.bin/genetrawl'), path('node_modules/genetrawl/dist/data')];

  const edges = parseTsv(run(bin, ['correlate', '-I', `${data}/leukemia.expression.tsv.gz`, '-CF', '0.8']));
  expect(edges).toHaveLength(readTsv(referencePath('coexpression/all-pairs.tsv.gz')).length);
  const terms = parseTsv(
    run(bin, [
      'enrich',
      '--genes',
      referencePath('coexpression/T_vs_B.list'),
      '--annotation',
      `${data}/human.go.tsv.gz`,
      '--aspect',
      'BP',
    ]),
  );
  expect(Number(terms.find(({ name }) => name === 'T cell activation').fdr)).toBeLessThan(1e-6);

  copyFileSync(join(ROOT, 'docs/examples/t-cell-partners.mjs'), path('example.mjs'));
  expect(run(process.execPath, ['example.mjs', data])).toMatch(
    /^\d\d genes, \d+ edges\nGO:0042110 T cell activation/,
  );
  path(
    'typed.mts',
    "import { fish, read } from 'genetrawl';\nexport const r: number = (await fish(await read('x'), ['a'])).edges[0].r;\n",
  );
  run(process.execPath, [
    join(ROOT, 'node_modules/typescript/bin/tsc'),
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    '--lib',
    'es2022',
    'typed.mts',
  ]);

  const server = spawn(bin, ['serve', '--port', '0']);
  onTestFinished(() => void server.kill());
  const url = new URL(/http\S+/.exec(String((await once(server.stdout, 'data'))[0]))[0]);
  expect(url.hostname).toBe('127.0.0.1');
  expect(await (await fetch(url)).text()).toContain('<title>GeneTrawl</title>');
  for (const outside of ['/../package.json', '/%2e%2e/package.json', '/..%2fbuild/node/genetrawl.js']) {
    const [response] = await once(get({ host: url.hostname, port: url.port, path: outside }), 'response');
    expect(response.resume().statusCode).toBe(404);
  }
});

test('the refresh script bundles a newer GO under its release and its hash', async () => {
  const path = scratch();
  for (const file of ['src/project/bundled.json', 'public/data/CREDITS.md']) {
    mkdirSync(path(join(file, '..')), { recursive: true });
    copyFileSync(join(ROOT, file), path(file));
  }
  const obo =
    'format-version: 1.2\ndata-version: releases/2030-01-02\n\n[Term]\nid: GO:0008150\nname: root\nxref: X:1\n\n[Term]\nid: GO:0000001\nname: leaf\nis_a: GO:0008150\n\n[Typedef]\nid: part_of\n';
  execFileSync(process.execPath, [join(ROOT, 'scripts/refresh-go.js'), path('new.obo', obo), path()]);
  const source = sourceOf(path('public/data/go-basic.obo.gz'));
  expect((await readAs(source, 'ontology', silentTask)).value).toMatchObject({
    version: 'releases/2030-01-02',
    names: ['root', 'leaf'],
  });
  expect(JSON.parse(readFileSync(path('src/project/bundled.json'), 'utf8'))['go-basic.obo.gz']).toMatchObject(
    { origin: 'release 2030-01-02', content: await hashContent(source, silentTask) },
  );
  expect(readFileSync(path('public/data/CREDITS.md'), 'utf8')).toContain('release 2030-01-02');
});

test('every bundled file has the hash that projects know it by', async () => {
  for (const [file, { content }] of Object.entries(BUNDLED))
    expect(await hashContent(sourceOf(dataPath(file)), silentTask), file).toBe(content);
});
