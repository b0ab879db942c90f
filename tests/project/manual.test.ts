import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { manualFiles, manualPage } from '../../scripts/manual-plugin';
import { MANUAL_SECTIONS } from '../../src/ui/shared/manual-sections';

const files = manualFiles();
const pages = new Map(files.filter((path) => path.endsWith('.md')).map((path) => [path, manualPage(path)]));

function exists(address) {
  const [path, anchor] = address.replace('.html', '.md').split('#');
  return files.includes(path) && (!anchor || pages.get(path).includes(` id="${anchor}"`));
}

test('every view’s section is in the manual', () => {
  const sections = Object.values(MANUAL_SECTIONS).flatMap(({ usual, views }) => [
    usual,
    ...Object.values(views),
  ]);
  expect(sections.filter((section) => !exists(`docs/${section.replace('#', '.md#')}`))).toEqual([]);
});

test('every link and picture of the manual leads to a file that ships, and to its heading', () => {
  const addresses = [...pages].flatMap(([path, html]) =>
    [...html.split('<main>')[1].matchAll(/<(?:a href|img src)="([^":]+)"/g)].map(([, address]) =>
      address.startsWith('#') ? path + address : posix.join(posix.dirname(path), address),
    ),
  );
  expect(addresses.length).toBeGreaterThan(100);
  expect(addresses.filter((address) => !exists(address))).toEqual([]);
});

test('no guide sends its reader into a checkout', () => {
  const guides = [...pages].filter(([path]) => path.includes('/guides/'));
  expect(guides.filter(([, html]) => /tests\/|public\/data/.test(html)).map(([path]) => path)).toEqual([]);
});
