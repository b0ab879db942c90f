import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { generator } from '../matrices.js';
import { builtScript, genetrawl, measure, report, rPeer, scratchPath } from '../measure.js';

const [GENES, SAMPLES] = [60_000, 200];

/** A third of the genes are silent, and a tenth of the others respond. Depth varies threefold. */
function studyFiles() {
  const [counts, samples] = ['counts.tsv', 'counts.samples.tsv'].map(scratchPath);
  if (existsSync(samples)) return [counts, samples];
  const { uniform, normal } = generator(3);
  const names = Array.from({ length: SAMPLES }, (_, i) => `s${i + 1}`);
  const depths = names.map(() => 0.5 + uniform());
  const rows = Array.from({ length: GENES }, (_, gene) => {
    const level = uniform() < 1 / 3 ? 0.05 : Math.exp(4 + 2 * normal());
    const [change, spread] = [uniform() < 0.1 ? normal() : 0, 0.1 + 0.4 * uniform()];
    const cells = depths.map((depth, sample) => {
      const mean = level * depth * Math.exp(change * (sample % 2) + spread * normal());
      return Math.max(0, Math.round(mean + Math.sqrt(mean) * normal()));
    });
    return `g${gene + 1}\t${cells.join('\t')}\n`;
  });
  writeFileSync(counts, `gene\t${names.join('\t')}\n${rows.join('')}`);
  const lines = names.map((name, i) => `${name}\t${i % 2 ? 'treated' : 'control'}\tb${Math.floor(i / 50)}\n`);
  writeFileSync(samples, `sample\tcondition\tbatch\n${lines.join('')}`);
  return [counts, samples];
}

const rowsOf = (path) =>
  readFileSync(path, 'utf8')
    .trimEnd()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'));

export default async function counts() {
  const [matrix, samples] = studyFiles();
  const [ourPath, theirPath] = ['ours.tsv', 'theirs.tsv'].map(scratchPath);
  const model = ['--group', 'condition', '--levels', 'treated,control', '--adjust-for', 'batch'];
  const ours = measure(genetrawl('contrast', '-I', matrix, '--samples', samples, ...model, '-O', ourPath));
  const theirs = measure(rPeer(['edgeR', 'data.table'], 'voom.R', matrix, samples, theirPath));
  const { computing } = measure([...(await builtScript('contrast')), matrix, samples]);
  const rows = rowsOf(ourPath);
  const wanted = theirs ? rowsOf(theirPath) : rows;
  const wrong = wanted.find(
    ([gene, , , t], i) => rows[i]?.[0] !== gene || !(Math.abs(rows[i][3] - t) < 1e-6),
  );
  if (wrong || wanted.length !== rows.length)
    throw new Error(`limma disagrees on ${wrong?.[0] ?? 'the genes that stay'}.`);
  report('A contrast of 60,000 genes by 200 samples, from file to table', {
    GeneTrawl: { ...ours, computing, note: `${rows.length.toLocaleString('en')} genes` },
    'edgeR and limma-voom': theirs && { ...theirs, note: 'agrees' },
  });
}
