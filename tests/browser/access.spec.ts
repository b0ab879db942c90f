import { parseTsv } from '../support/files';
import { downloaded, drop, expect, loadExample, openTab, settled, test } from './app';
import { findings } from './axe';
import { madeUp } from './data';
import { details, picture, shownEdges } from './network';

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

/** `tabTo` fails for what Tab and Shift+Tab cannot reach. */
function keyboardOf(page) {
  const tabTo = async (target) => {
    const behind = await target.evaluate(
      (element) =>
        element.compareDocumentPosition(document.activeElement) === Node.DOCUMENT_POSITION_FOLLOWING,
    );
    for (
      let presses = 0;
      !(await target.evaluate((element) => element === document.activeElement));
      presses++
    ) {
      expect(presses).toBeLessThan(80);
      await page.keyboard.press(behind ? 'Shift+Tab' : 'Tab');
    }
  };
  const type = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    await settled(page);
  };
  return { tabTo, type };
}

test('a network can be pruned by keyboard alone', async ({ page }) => {
  const { tabTo, type } = keyboardOf(page);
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

test('terms are chosen, grouped and exported by keyboard alone', async ({ page }) => {
  const { tabTo, type } = keyboardOf(page);
  const button = (name, scope = page) => scope.getByRole('button', { name, exact: true });
  const use = async (target, ...keys) => {
    await tabTo(target);
    await type(...keys);
  };
  const [figure, dialog] = [page.locator('figure'), page.getByRole('dialog')];
  const row = dialog.locator('[role=row][tabindex="0"]');
  const title = details(page).getByRole('heading');
  await drop(page, ...['trinotate.tsv', 'drought.tsv'].map(madeUp));
  await use(button('Find enriched terms'), 'Enter');

  await use(page.getByRole('radio', { name: 'Summary' }), 'ArrowRight', 'ArrowRight', 'ArrowRight');
  await use(button('Data', figure), 'Enter');
  await use(row, 'ArrowDown', 'Enter');
  await expect(title).toHaveText('response to stress');
  await expect(button('Data', figure)).toBeFocused();
  await use(button('More views'), 'Enter');
  await page.getByRole('menuitem', { name: /^Hierarchy/ }).press('Enter');
  await use(figure.locator('[data-pick][tabindex="0"]'), 'ArrowDown', 'Enter');
  await expect(title).toHaveText('response to stimulus');

  await use(page.getByRole('tab', { name: 'Enrichment' }), 'ArrowRight');
  await use(button('Compare all results'), 'Enter');
  await use(page.getByRole('radio', { name: 'Heatmap' }), 'ArrowRight', 'ArrowRight', 'ArrowRight');
  await use(page.getByRole('slider', { name: 'Break edges below' }), 'End');
  await expect(figure).toContainText('Break edges below 1');
  await use(button('Data', figure), 'Enter');
  await use(row, 'Shift+Enter', 'ArrowDown', 'Shift+Enter');
  const chosen = await dialog.locator('[aria-selected=true] > :first-child').allTextContents();
  expect(chosen).toHaveLength(2);
  await type('Escape');
  await use(button('Name as a group'), 'Enter');
  await type('M', 'e', 'Enter');
  await expect(button('Rename the group')).toBeFocused();

  await use(page.getByRole('radio', { name: 'Term graph' }), 'ArrowRight', 'ArrowRight');
  await use(button('Export'), 'Enter');
  const { text } = await downloaded(page, () => type('Enter'));
  expect(
    parseTsv(text)
      .map(({ group, term }) => `${group} ${term}`)
      .sort(),
  ).toEqual(chosen.map((term) => `Me ${term}`).sort());
});
