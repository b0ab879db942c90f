import { choose, drop, expect, test } from '../app';
import { asDeseq2, asGaf, chooseRow, exportedRows, main, type } from '../enrichment';
import { details, press, showPane, tick } from '../network';
import { followGuide, openGuideFiles } from '../study';

test('a classroom RNA-seq study', async ({ page }) => {
  await openGuideFiles(page, '4-classroom-rna-seq');
  const guide = await followGuide(page, 'classroom');
  await press(page, 'Find enriched terms');
  await expect(page.locator('figure')).toContainText(/significant terms in \d+ themes/);
  await guide.picture('summary');
  await showPane(page, 'Dot plot');
  await expect(page.locator('figure')).toContainText('T cell receptor complex');
  expect(await guide.clicks()).toBe(2);
  await guide.picture('dots');

  await choose(page, 'Find', 'five methods');
  await tick(page, 'Methods', /^classic KS/);
  await expect(main(page)).toContainText('All 6 methods find');
  await guide.picture('agreement');
  const agreed = async () =>
    (await exportedRows(main(page)))
      .filter((row) => row.support >= 5)
      .map(({ name }) => name)
      .join();
  expect(await agreed()).toMatch(/T cell/);
  await choose(page, 'List', 'down');
  expect(await agreed()).toMatch(/B cell|MHC class II/);

  await choose(page, 'Order by', 'elim');
  await showPane(page, 'Table');
  const table = await exportedRows(main(page));
  expect(table.map((row) => +row['elim.fisher'])).toEqual(
    table.map((row) => +row['elim.fisher']).sort((a, b) => a - b),
  );
  expect(table[0]['rank.elim.fisher']).toBe('1');
  await chooseRow(page, table[0].name);
  await showPane(page, 'Hierarchy');
  await type(page, 'Terms to draw', 3);
  for (const { term } of table.slice(0, 3)) await expect(page.locator(`[data-pick="${term}"]`)).toBeVisible();
  await guide.picture('graph');

  await press(details(page), 'Genes');
  await guide.picture('genes');
  const genes = await exportedRows(page.getByRole('dialog'));
  const hits = genes.filter((row) => row.in_list === 'yes');
  expect(genes).toHaveLength(+table[0].annotated);
  expect(hits.map(({ gene }) => gene)).toEqual(table[0].genes.split(',').sort());
  expect(hits.every((row) => row.logFC <= -1 && row.evidence !== '')).toBe(true);
});

test('the same study from a DESeq2 table and a GAF', async ({ page }) => {
  await drop(page, asGaf('human.gaf'), asDeseq2('T_vs_B.tsv', 'T_vs_B'));
  await press(page, 'Find enriched terms');
  await showPane(page, 'Dot plot');
  await expect(page.locator('figure')).toContainText('T cell receptor complex');
});
