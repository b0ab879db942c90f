import { expect, loadExample, openTab, settled, test } from './app';
import { findings } from './axe';
import { main } from './enrichment';
import { details, drawnNodes, fromMenu, press, showPane } from './network';

/** The controls and panels that reach past the window's sides, or make their tab scroll sideways. */
const cutOff = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('header :is(button, input), .workspace-main, .app-side, [role=dialog]')]
      .filter((element) => {
        const { left, right, width } = element.getBoundingClientRect();
        const scrolls = element.matches('.workspace-main') && element.scrollWidth > element.clientWidth + 1;
        return width > 0 && (left < 0 || right > innerWidth + 0.5 || scrolls);
      })
      .map(({ outerHTML }) => outerHTML.slice(0, 120)),
  );

test('every tab fits a narrow window, and what is chosen comes into view', async ({ page }) => {
  await loadExample(page);
  expect(await cutOff(page)).toEqual([]);
  await page.getByRole('combobox', { name: 'Find a gene' }).fill('lck');
  await page.keyboard.press('Enter');
  await settled(page);
  await showPane(page, 'Nodes');
  const stage = await page.locator('.network-stage').boundingBox();
  const [, y] = (await drawnNodes(page)).LCK.screen;
  expect(Math.abs(y - stage.y - stage.height / 2)).toBeLessThan(stage.height / 2 - 5);
  await press(details(page), 'Close the details');

  const settings = page.getByRole('region', { name: 'Settings' });
  for (const [width, height] of [
    [640, 360],
    [768, 1024],
  ]) {
    await page.setViewportSize({ width, height });
    for (const tab of ['Data', 'Network', 'Compare', 'Ontology', 'Enrichment']) {
      await openTab(page, tab);
      expect(await cutOff(page), `${tab} at ${width}`).toEqual([]);
    }
    await main(page).locator('[data-pick]').first().click();
    await expect(details(page).getByRole('heading')).toBeInViewport();
    await expect(settings).toBeHidden();
    await settled(page);
    expect(await cutOff(page)).toEqual([]);
    expect(await findings(page, `${width}`)).toEqual([]);
    await press(details(page), 'Close the details');
    await expect(settings).toBeVisible({ visible: width >= 768 });
  }
  await press(page, 'Show the gene lists');
  await expect(page.getByRole('region', { name: 'Gene lists' })).toBeInViewport();
  await fromMenu(page, 'Project', 'Rename the project');
  await page.getByRole('dialog').getByLabel('Name').fill('Narrow');
  await press(page, 'OK');
  await page.setViewportSize({ width: 1200, height: 720 });
  await expect(page.getByLabel('Project name')).toHaveValue('Narrow');
  expect(await cutOff(page)).toEqual([]);
});
