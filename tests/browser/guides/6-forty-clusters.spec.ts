import { parseTsv } from '../../support/files';
import { choose, expect, exported, test } from '../app';
import { press, showPane } from '../network';
import { followGuide, openGuideFiles } from '../study';

test('forty clusters at once', async ({ page }) => {
  await openGuideFiles(page, '6-forty-clusters');
  const guide = await followGuide(page, 'clusters');
  await expect(page.getByRole('alert')).toContainText(
    '0 of 1,200 genes of made-up-clusters matched made-up-go',
  );
  await expect(page.getByRole('alert')).toContainText('Then 1,200 match.');
  await guide.picture('suffixes');
  await press(page, 'Drop the transcript suffixes in made-up-clusters');
  await press(page, 'Find enriched terms');
  await showPane(page, 'Report');
  await showPane(page, 'As bars');
  await expect(page.locator('figure')).toBeVisible();
  expect(await guide.clicks()).toBe(4);

  await choose(page, 'Cut down to', 'A slim');
  await guide.picture('slim');
  expect((await exported(page.locator('figure'), /^SVG/)).text).toContain('response to stress');
  await choose(page, 'Cut down to', 'Simplify');
  await showPane(page, 'As a table');
  await guide.picture('simplified');
  const rows = parseTsv((await exported(page.locator('.workspace-main'), /^TSV/)).text).map((row) =>
    Object.values(row).join('|'),
  );
  expect(rows.filter((row) => row.startsWith('cluster 1|')).join()).toMatch(/water/);
  expect(rows.filter((row) => row.startsWith('cluster 10|')).join()).toMatch(/photosynthesis/);
});
