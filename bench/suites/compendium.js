import { writeFileSync } from 'node:fs';
import { idle, inChromium } from '../chromium.js';
import { matrixFile } from '../matrices.js';
import { report, scratchPath } from '../measure.js';

const GENES = 33_000;

function listFile() {
  writeFileSync(
    scratchPath('thousand.txt'),
    Array.from({ length: 1000 }, (_, i) => `g${33 * i + 1}\n`).join(''),
  );
  return scratchPath('thousand.txt');
}

async function study(title, matrix, steps, allPairs) {
  await inChromium(async ({ page, timed, click, drop, caption, setCutoff }) => {
    const described = async (act) => {
      const measured = await timed(act);
      return { ...measured, note: `${measured.note}; ${await caption()}` };
    };
    const start = async (kind) => {
      await click('New network');
      await click(kind);
    };
    const results = { Read: await timed(() => drop(matrix, listFile())) };
    await click('Network');
    await click('Network of a list');
    results['Relate 1,000 genes'] = await described(() => click('Build'));
    await start('Fish from baits');
    const dialog = page.getByRole('dialog');
    await dialog.getByRole('combobox', { name: 'Baits from a list' }).click();
    await page.getByRole('option', { name: 'thousand', exact: true }).click();
    await dialog.getByLabel('Steps (STEP)').fill(String(steps));
    results[`Fish ${steps} from them`] = await described(() => click('Fish'));
    if (allPairs) {
      results['All pairs, CF 0.85'] = await described(() => start('Network of all genes'));
      await setCutoff(0.7);
      await page.getByText(/^Correlating/).waitFor();
      await page.waitForTimeout(3000);
      results.Cancel = await timed(() => page.getByText('Cancel', { exact: true }).dispatchEvent('click'));
      await idle(page);
      results['All pairs, CF 0.7'] = await described(() => click('Resume'));
    }
    report(`${title}, in Chromium; memory is above the idle tab`, results, { ratios: false });
  });
}

/** Writes 5 GB of matrices on first use. */
export default async function compendium() {
  await study(
    '33,000 by 5,500 from gzip',
    await matrixFile({ genes: GENES, samples: 5500, gzip: true }),
    2,
    true,
  );
  await study('33,000 by 20,000', await matrixFile({ genes: GENES, samples: 20_000 }), 1, false);
}
