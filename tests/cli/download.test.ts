import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { CLI, genetrawl, scratch } from '../support/cli';
import { parseTsv } from '../support/files';
import { mouseId } from '../support/stand-in/data';
import { startStandIn } from '../support/stand-in/server';

const standIn = await startStandIn();
beforeEach(() => void standIn.reset());
afterAll(() => standIn.close());

/** Always with the mirror. Not in step, since the stand-in answers from this thread. */
const download = (organism, folder) =>
  new Promise((resolve) =>
    execFile(
      process.execPath,
      [CLI, 'download', '--mirror', standIn.mirror, '--organism', organism, '-O', folder],
      (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );

test('download writes files that enrich reads, with any kind of id', async () => {
  const path = scratch();
  expect(await download('mouse', path('mouse'))).toMatchObject({ status: 0 });
  expect(readFileSync(path('mouse/SOURCES.txt'), 'utf8')).toContain('release 2026-08-05');
  expect(standIn.log[0].headers['user-agent']).toMatch(/^GeneTrawl\//);
  const genes = path(
    'genes.txt',
    [`${mouseId(0)}.4`, 'Mgn1', 'Old2', '700021', 'sp|Q8M004|X_MOUSE'].join('\n'),
  );
  const enrich = (...flags) =>
    parseTsv(
      genetrawl('enrich', '--genes', genes, '--ids', path('mouse/Mus_musculus.ids.tsv'), ...flags).stdout,
    );
  expect(
    enrich('--annotation', path('mouse/Mus_musculus.gaf.gz'), '--ontology', path('mouse/go-basic.obo.gz'))[0],
  ).toMatchObject({
    name: 'apoptotic process',
    genes: 'Mgn0,Mgn1,Mgn2,Mgn3,Mgn4',
  });
  expect(enrich('--gmt', path('mouse/Mus_musculus.wikipathways.gmt'))[0]).toMatchObject({
    name: 'Apoptosis modulation',
    significant: '5',
  });
});

test('an organism outside the list is looked up at UniProt, and an unclear name is asked about', async () => {
  const path = scratch();
  expect((await download('30538', path('alpaca'))).stdout).toContain('Vicugna_pacos.go.tsv.gz');
  expect(await download('yeast', path('yeast'))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('(559292)'),
  });
  expect(await download('unicorn', path('none'))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('No reference proteome'),
  });
});

test('when nothing comes, the links are given and no file is written', async () => {
  const path = scratch();
  standIn.fail(/./, 403);
  const { status, stderr } = await download('10090', path('mouse'));
  expect(status).toBe(1);
  expect(stderr).toContain('https://current.geneontology.org/annotations/gaf/MOUSE-uniprot.gaf.gz');
  expect(readdirSync(path('mouse'))).toEqual([]);
});
