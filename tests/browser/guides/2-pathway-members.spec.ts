import { parseTsv } from '../../support/files';
import { downloaded, expect, exported, openTab, test } from '../app';
import { fromMenu, picture, press, showPane } from '../network';
import { followGuide, openGuideFiles } from '../study';

const BAITS = ['CD3D', 'LCK', 'ZAP70'];
const CATCH = 'Use Fishing with CD3D, LCK and ZAP70, catch';

test('new members of a pathway', async ({ page }) => {
  await openGuideFiles(page, '2-pathway-members');
  const guide = await followGuide(page, 'pathway');
  await openTab(page, 'Network');
  await press(page, 'Fish from baits');
  await page.keyboard.type(BAITS.join(' '));
  await page.getByLabel('Steps (STEP)').fill('2');
  await page.getByLabel('Cutoff (CF)').fill('0.77');
  await press(page, 'Fish');
  await expect(picture(page)).toBeVisible();
  expect(await guide.clicks()).toBe(3);
  await guide.picture('rings');

  await showPane(page, 'Nodes');
  const nodes = parseTsv((await exported(page.getByRole('region', { name: /nodes$/ }), 'TSV')).text);
  expect(new Set(nodes.map(({ layer }) => layer))).toEqual(new Set(['0', '1', '2']));
  await fromMenu(page, CATCH, /^Enrich$/);
  await guide.picture('terms');
  const terms = parseTsv((await exported(page.locator('.workspace-main'), 'TSV')).text);
  expect(
    terms
      .slice(0, 5)
      .map(({ theme }) => theme)
      .join(),
  ).toMatch(/T cell/);

  const { text } = await downloaded(page, () => fromMenu(page, CATCH, /\.list/));
  expect(text.trimEnd().split('\n').sort()).toEqual(
    nodes
      .map(({ node }) => node)
      .filter((node) => !BAITS.includes(node))
      .sort(),
  );
});
