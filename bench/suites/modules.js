import { readFileSync } from 'node:fs';
import { idle, inChromium } from '../chromium.js';
import { matrixFile } from '../matrices.js';
import {
  builtScript,
  dataPath,
  genetrawl,
  measure,
  report,
  rPeer,
  scratchPath,
  THREADS,
} from '../measure.js';

const LEUKEMIA = dataPath('leukemia.expression.tsv.gz');
const GENES = 5000;

const labelsOf = (path) =>
  readFileSync(path, 'utf8')
    .trimEnd()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t')[1]);

async function besideR() {
  const [ourPrefix, theirPath] = ['ours', 'theirs.modules.tsv'].map(scratchPath);
  const ours = measure(
    genetrawl('modules', '-I', LEUKEMIA, '--top', GENES, '--threads', THREADS, '-O', ourPrefix),
  );
  const { computing } = measure([...(await builtScript('modules')), LEUKEMIA, GENES, THREADS]);
  const theirs = measure(
    rPeer(['WGCNA', 'data.table'], 'wgcna_modules.R', LEUKEMIA, GENES, theirPath, THREADS),
  );
  const labels = labelsOf(`${ourPrefix}.modules.tsv`);
  const wanted = theirs ? labelsOf(theirPath) : labels;
  const kinds = [labels, wanted, labels.map((label, gene) => `${label} ${wanted[gene]}`)].map(
    (all) => new Set(all).size,
  );
  if (new Set(kinds).size > 1) throw new Error('WGCNA puts some genes into other modules.');
  report('WGCNA of the 5,000 most variable leukemia rows, from file to merged modules', {
    GeneTrawl: { ...ours, computing, note: `${Math.max(...labels)} modules` },
    'WGCNA, step by step': theirs && { ...theirs, note: 'agrees on every gene' },
  });
}

/** The app starts on 5,000 genes; the time runs from asking for all rows. */
function allRows(title, path) {
  return inChromium(async ({ page, timed, drop, click }) => {
    const type = (label, value) => () => page.getByLabel(label, { exact: true }).fill(value);
    await drop(path);
    await idle(page);
    const first = await timed(() => click('Find modules \\(WGCNA\\)'));
    const all = await timed(type('Most variable genes', ''));
    const summary = await page.getByText(/modules? among/).textContent();
    const cut = await timed(type('Splitting (deepSplit)', '3'));
    report(
      `WGCNA in Chromium, ${title}; memory above the idle tab`,
      { '5,000 genes': first, 'All rows': { ...all, note: `${all.note}; ${summary}` }, 'Another cut': cut },
      { ratios: false },
    );
  });
}

export default async function modules() {
  await besideR();
  await allRows('leukemia, 12,625 by 128', LEUKEMIA);
  await allRows('20,000 by 128', await matrixFile({ genes: 20_000, samples: 128 }));
}
