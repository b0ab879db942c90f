import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/files';
import { expect, settled } from './app';

export const madeUp = (name) => join(ROOT, 'docs/guides/data', `made-up-${name}`);
export const counts = (page) => page.getByTestId('counts');
export const geneLists = (page) => page.getByRole('region', { name: 'Gene lists' });
export const files = (page) => page.getByRole('navigation', { name: 'Files' }).getByRole('button');
export const saved = (page) => expect(page.locator('[data-save-state]')).toHaveText('Saved');

export async function showFile(page, name) {
  await page
    .getByRole('navigation')
    .getByRole('button')
    .filter({ has: page.getByText(name) })
    .first()
    .click();
  await settled(page);
}

export async function pick(page, label, file) {
  await page
    .getByLabel(label, { exact: true })
    .setInputFiles(
      typeof file === 'string'
        ? file
        : { name: file.name, mimeType: 'text/plain', buffer: Buffer.from(file.text) },
    );
  await settled(page);
}

/** Holds the entries of "Export all" to what `genetrawl run` writes from the saved project. */
export function expectSameAsRun(project, folder, entries) {
  expect(
    spawnSync(process.execPath, [join(ROOT, 'build/node/genetrawl.js'), 'run', project, '-O', folder]).status,
  ).toBe(0);
  const written = readdirSync(folder);
  expect(written.toSorted()).toEqual(
    Object.keys(entries)
      .filter((name) => !/^figures\/|^report/.test(name))
      .sort(),
  );
  expect(written.map((name) => name.split('.').at(-1))).toEqual(
    expect.arrayContaining(['tsv', 'graph', 'gmt', 'txt']),
  );
  expect(written.filter((name) => !readFileSync(join(folder, name)).equals(entries[name]))).toEqual([]);
}
