import { expect, loadExample, test } from './app';

test('the example opens', async ({ page }) => {
  await loadExample(page);
  await expect(page.getByRole('region', { name: 'Gene lists' })).toBeVisible();
});
