import AxeBuilder from '@axe-core/playwright';
import { expect, loadExample, openTab, settled, test } from './app';
import { details, picture, shownEdges } from './network';

async function findings(page, where) {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes
        .slice(0, 3)
        .map(({ html, failureSummary }) => `${where}: ${id}: ${html.slice(0, 160)} ${failureSummary}`),
    );
}

// Every pane is checked once: the light run takes the odd ones, and both take each tab's first.
for (const [turn, colorScheme] of ['light', 'dark'].entries()) {
  test(`axe finds nothing serious on any tab in ${colorScheme} colours, and every figure has its table`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const found = await findings(page, 'first screen');
    await loadExample(page);
    for (const tab of ['Data', 'Network', 'Enrichment', 'Compare', 'Ontology']) {
      await openTab(page, tab);
      found.push(...(await findings(page, tab)));
      const panes =
        tab === 'Data'
          ? []
          : await page.locator('.workspace-main [role=radiogroup]').first().locator('label').all();
      for (const pane of panes.filter((_, i) => i > 0 && i % 2 === turn)) {
        await pane.click();
        await settled(page);
        const row = page.locator('.workspace-main [role=row][tabindex="0"]').first();
        if (await row.count()) await row.click();
        await settled(page);
        found.push(...(await findings(page, `${tab}, ${await pane.textContent()}`)));
        for (const figure of await page.locator('figure').all()) {
          await figure.getByRole('button', { name: 'Data', exact: true }).click();
          await expect(page.getByRole('dialog').getByRole('gridcell').first()).toBeVisible();
          await page.keyboard.press('Escape');
        }
      }
    }
    expect(found).toEqual([]);
  });
}

test('a network can be pruned by keyboard alone', async ({ page }) => {
  const tabTo = async (target) => {
    for (
      let presses = 0;
      !(await target.evaluate((element) => element === document.activeElement));
      presses++
    ) {
      expect(presses).toBeLessThan(80);
      await page.keyboard.press('Tab');
    }
  };
  const type = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    await settled(page);
  };
  await tabTo(page.getByRole('button', { name: 'Load example' }));
  await type('Enter');
  await tabTo(page.getByRole('slider'));
  await type('ArrowRight');
  await tabTo(page.getByRole('radio', { name: 'Picture' }));
  await type('ArrowRight');
  await tabTo(page.locator('.workspace-main [role=row][tabindex="0"]'));
  await type('ArrowDown', 'Enter');
  const node = await details(page).getByRole('heading').textContent();
  await tabTo(details(page).getByRole('button', { name: 'Remove' }));
  await type('Enter');
  await expect(picture(page)).toContainText('756 nodes');
  const edges = await shownEdges(page);
  expect(Math.min(...edges.values())).toBeGreaterThanOrEqual(0.76);
  expect([...edges.keys()].flatMap((edge) => edge.split(' '))).not.toContain(node);
});

test('Help opens every page of the manual, with its pictures and working links', async ({
  page,
  request,
}) => {
  await page.getByRole('button', { name: 'Help' }).click();
  const pages = await page.getByRole('menuitem').evaluateAll((links) => links.map(({ href }) => href));
  expect(pages.filter((href) => href.includes('/guides/'))).toHaveLength(6);
  for (const href of [...pages, new URL('../README.html', pages.at(-1)).href]) {
    await page.goto(href);
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
    const links = await page
      .locator('a')
      .evaluateAll((all) => all.filter(({ origin }) => origin === location.origin).map((link) => link.href));
    for (const link of new Set(links)) {
      const [path, anchor] = link.split('#');
      const response = await request.get(path);
      expect(response.ok(), link).toBe(true);
      if (anchor) expect(await response.text(), link).toContain(`id="${anchor}"`);
    }
  }
});
