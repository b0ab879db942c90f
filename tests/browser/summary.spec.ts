import { downloaded, choose, drop, expect, exported, loadExample, openTab, settled, test } from './app';
import { saved } from './data';
import { contrast, exportedRows, HUMAN_GO, main } from './enrichment';
import { details, fromMenu, press, showPane } from './network';

const P53_TARGETS =
  'CDKN1A MDM2 BAX BBC3 PMAIP1 GADD45A SESN1 SESN2 DDB2 XPC RRM2B TP53I3 ZMAT3 FAS TIGAR CCNG1';
const figure = (page) => main(page).locator('figure');

async function paste(page, genes) {
  await page.getByLabel('Paste genes').fill(genes);
  await press(page, 'Add pasted genes');
  await press(page, /^Find enriched terms/);
}

test('a pasted list gives its themes in two clicks, with every term and number behind them', async ({
  page,
}) => {
  await paste(page, P53_TARGETS);
  const themes = await exportedRows(figure(page));
  expect(themes.length).toBeLessThanOrEqual(8);
  expect(themes.slice(0, 3).map(({ theme }) => theme)).toContain('signal transduction by p53 class mediator');
  expect(themes.map(({ theme }) => theme)).not.toContain('response to stress');

  await figure(page).locator('[data-pick]').first().focus();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(details(page).getByRole('heading').first()).toHaveText(themes[1].theme);
  await expect(details(page).getByRole('listitem')).toHaveCount(+themes[1].terms);
  await press(page, 'Draw with its genes');
  expect((await exportedRows(figure(page))).map(({ gene }) => gene).join()).toBe(themes[1].genes);

  await showPane(page, 'Table');
  for (const name of ['Genes in list', 'Genes in term', 'Fold enrichment'])
    await expect(page.getByRole('columnheader', { name })).toHaveAttribute('title', /\w/);
  const rows = new Map((await exportedRows(main(page))).map((row) => [row.term, row]));
  for (const { term, p, FDR, genes } of themes)
    expect(rows.get(term)).toMatchObject({ 'classic.fisher': p, fdr: FDR, genes });
  const folded = themes.flatMap((theme) => theme['all terms'].split(','));
  expect(folded.filter((term) => rows.has(term))).toEqual([...new Set(folded)]);
});

test('a list without a significant term is told why', async ({ page }) => {
  await paste(page, 'ALB OR1A1 KRT5 HOXA9 GABRA1 COL1A1 RPL3 CYP2D6 TP53I3 SLC2A1');
  await page.getByLabel('FDR or adjusted p at most').fill('0.0001');
  await expect(main(page)).toContainText(/No term is significant.*The best of [\d,]+ terms.*With \d+ genes/);
});

test('up and down stand in one figure, which takes a journal’s format and keeps it', async ({ page }) => {
  await drop(page, contrast('T_vs_B'), HUMAN_GO);
  await press(page, 'Find enriched terms');
  const themes = await exportedRows(figure(page));
  const side = (wanted) =>
    themes
      .filter((row) => row.side === wanted)
      .map(({ theme }) => theme)
      .join();
  expect([side('up'), side('down')]).toEqual([expect.stringMatching(/T cell/), expect.stringMatching(/MHC/)]);
  expect(themes.length).toBeLessThanOrEqual(15);

  await press(page, 'Format for a journal');
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Title').fill('T <against> B');
  await choose(dialog, 'Width', /^Two columns/);
  await choose(dialog, 'Palette', 'Vivid');
  await dialog.getByLabel('Font size').fill('7');
  await expect(dialog.getByRole('status')).toHaveText(/^175 by \d+ mm, with labels of 7 points/);
  await saved(page);
  await page.reload();
  await expect(figure(page)).toContainText('T <against> B');
  await settled(page);

  const { text } = await exported(figure(page), /^SVG/);
  expect(text).toMatch(/^<svg [^>]*width="175mm"/);
  expect(text).toContain('>T &lt;against&gt; B<');
  expect([text.includes('#cc3311'), text.includes('#d55e00')]).toEqual([true, false]);
  const units = Number(/viewBox="0 0 (\d+)/.exec(text)[1]);
  expect(((11 * 175) / units / 25.4) * 72).toBeCloseTo(7, 1);
  const { bytes: png } = await exported(figure(page), /^PNG/);
  expect(Math.abs(png.readUInt32BE(16) - (175 / 25.4) * 300)).toBeLessThan(3);
  const [, points] = /MediaBox \[0 0 ([\d.]+)/.exec((await exported(figure(page), /^PDF/)).text);
  expect(Number(points)).toBeCloseTo((175 / 25.4) * 72, 1);

  await showPane(page, 'Gene graph');
  const cd3d = (await exportedRows(figure(page))).find(({ gene }) => gene === 'CD3D');
  expect(Number(cd3d['log2 fold change'])).toBeGreaterThan(4);
});

test('a volcano plot labels its best genes and picked ones, and no two labels touch', async ({ page }) => {
  await drop(page, contrast('T_vs_B'));
  await press(page, 'Select genes');
  await page.getByLabel('Genes to label').first().fill('actb');
  await page.keyboard.press('Enter');
  const labels = figure(page).locator('.annotation-text');
  await expect(labels).toHaveCount(13);
  expect(await labels.allTextContents()).toEqual(expect.arrayContaining(['ACTB', 'CD3D']));
  const boxes = await labels.evaluateAll((all) => all.map((label) => label.getBoundingClientRect().toJSON()));
  const touch = (a, b) =>
    a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  expect(boxes.filter((a) => boxes.some((b) => touch(a, b)))).toEqual([]);
  expect((await exported(figure(page), /^SVG/)).text).toContain('>ACTB<');
});

test('an error offers a way out, and not another try', async ({ page }) => {
  await loadExample(page);
  await openTab(page, 'Enrichment');
  await page.locator('.workspace-settings .mantine-Pill-remove').first().click();
  const alert = main(page).getByRole('alert');
  await expect(alert).toContainText('No gene list is chosen');
  await expect(alert.getByRole('button')).toHaveText(['Undo the last change']);
  await press(alert, 'Undo the last change');
  await expect(figure(page)).toBeVisible();

  await page.getByLabel('FDR or adjusted p at most').fill('0.02');
  await expect(figure(page)).toContainText('themes, at FDR ≤ 0.02');
  const { text } = await downloaded(page, () => fromMenu(page, 'Project', /^Report/));
  expect(text).toContain('significant with FDR ≤ 0.02 (classic Fisher), or with p ≤ 0.01 (elim Fisher).');
  expect(text.match(/grouped into themes/g)).toHaveLength(1);
  const parts = [...text.matchAll(/<h2>(.*?)<\/h2>/g)].map(([, title]) => title);
  expect(parts.slice(0, 4)).toEqual(['What was found', 'Figures', 'Methods', 'References']);
  expect(text).toMatch(/genes that went down in “Lineage”: MHC protein complex \(FDR/);
  expect(text.match(/<figcaption>.*?<\/b> [^<]/g)).toHaveLength(text.match(/<figure>/g).length);
  expect(text.match(/propagated along/g)).toHaveLength(1);
  expect(text).toContain('Benjamini and Hochberg (1995)');
});
