import { drop, expect, settled, test } from './app';
import { files, madeUp } from './data';
import { press } from './network';

/** Keeps the page's requests from its workers, as a slow computer would, until the result is called. */
async function holdWorkers(page) {
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    window.held = [];
    Worker.prototype.postMessage = function (...message) {
      window.held.push(() => post.apply(this, message));
    };
    window.release = () => {
      Worker.prototype.postMessage = post;
      window.held.forEach((send) => send());
    };
  });
  return async () => {
    await page.evaluate(() => window.release());
    await settled(page);
  };
}

test('a read that ends after a switch of projects leaves the open one alone, and can be taken up', async ({
  page,
}) => {
  await drop(page, { name: 'first.txt', text: 'g1\ng2\n' });
  const release = await holdWorkers(page);
  await page
    .locator('input[type=file][multiple]')
    .first()
    .setInputFiles({ name: 'late.txt', mimeType: 'text/plain', buffer: Buffer.from('g3\ng4\n') });
  await page.waitForFunction(() => window.held.length > 0);
  await fromMenuAtOnce(page, 'New project');
  await release();
  await expect(files(page)).toHaveCount(0);
  await expect(page.getByText(/late.txt was not added/)).toBeVisible();
  await press(page, 'Add it here');
  await expect(files(page)).toHaveText([/late/]);
});

test('nor does a step that was waiting for the worker join the next project', async ({ page }) => {
  await drop(page, madeUp('drought.tsv'));
  const release = await holdWorkers(page);
  await page.getByRole('button', { name: 'Select genes' }).click();
  await fromMenuAtOnce(page, 'New project');
  await release();
  await expect(page.getByRole('button', { name: 'Load example' })).toBeVisible();
});

async function fromMenuAtOnce(page, item) {
  await page.getByRole('button', { name: 'Project', exact: true }).click();
  await page.getByRole('menuitem', { name: item }).click();
}
