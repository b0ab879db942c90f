import { readFileSync } from 'node:fs';
import { matrixFile } from '../matrices.js';
import {
  builtScript,
  dataPath,
  genetrawl,
  measure,
  pythonPeer,
  report,
  rPeer,
  scratchPath,
  THREADS,
} from '../measure.js';

const LARGE = { genes: 20_000, samples: 1000 };
// NumPy works in single precision.
const TOLERANCE = 1e-5;

function edgesIn(path) {
  const rows = readFileSync(path, 'utf8')
    .trimEnd()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'));
  return new Map(rows.map(([a, b, r]) => [[a, b].sort().join(' '), Number(r)]));
}

/** Runs a peer, and fails unless it finds our edges. Only a pair next to the cutoff may be missing on one side. */
function checked(command, cutoff) {
  const measured = measure(command);
  if (!measured) return undefined;
  const [ours, theirs] = [edgesIn(scratchPath('ours.tsv')), edgesIn(scratchPath('theirs.tsv'))];
  for (const edge of new Set([...ours.keys(), ...theirs.keys()])) {
    if (Math.abs((ours.get(edge) ?? cutoff) - (theirs.get(edge) ?? cutoff)) > TOLERANCE)
      throw new Error(`${command[1]} disagrees on ${edge}.`);
  }
  return { ...measured, note: 'agrees' };
}

function ours(matrix, cutoff, ...flags) {
  const measured = measure(
    genetrawl(
      'correlate',
      '-I',
      matrix,
      '-CF',
      cutoff,
      '--threads',
      THREADS,
      '-O',
      scratchPath('ours.tsv'),
      ...flags,
    ),
  );
  return { ...measured, note: `${edgesIn(scratchPath('ours.tsv')).size.toLocaleString('en')} edges` };
}

const numpy = (matrix, cutoff) =>
  checked(pythonPeer(['numpy', 'pandas'], 'all_pairs.py', matrix, cutoff, scratchPath('theirs.tsv')), cutoff);
const wgcna = (matrix, cutoff) =>
  checked(
    rPeer(['WGCNA', 'data.table'], 'wgcna.R', matrix, cutoff, scratchPath('theirs.tsv'), THREADS),
    cutoff,
  );

export default async function correlation() {
  const alone = await builtScript('all-pairs');
  const timed = (matrix, cutoff) => ({
    ...ours(matrix, cutoff),
    computing: measure([...alone, matrix, cutoff, THREADS]).computing,
  });
  const leukemia = dataPath('leukemia.expression.tsv.gz');
  for (const cutoff of [0.8, 0.7, 0.6])
    report(`Leukemia, 12,625 by 128, all pairs at CF ${cutoff}`, {
      GeneTrawl: timed(leukemia, cutoff),
      NumPy: numpy(leukemia, cutoff),
      ...(cutoff === 0.8 && { 'WGCNA::cor': wgcna(leukemia, cutoff) }),
    });

  const modules = await matrixFile(LARGE);
  report('20,000 by 1,000 with modules, all pairs at CF 0.7', {
    GeneTrawl: timed(modules, 0.7),
    NumPy: numpy(modules, 0.7),
    'GeneTrawl, 10% missing': ours(await matrixFile({ ...LARGE, missing: 0.1 }), 0.7),
    'GeneTrawl, Spearman': ours(modules, 0.7, '--method', 'spearman'),
  });

  const noise = await matrixFile({ ...LARGE, noise: true });
  report('20,000 by 1,000 of noise, all pairs at CF 0.7', {
    GeneTrawl: timed(noise, 0.7),
    NumPy: numpy(noise, 0.7),
  });

  report('Ten times the genes, and so a hundred times the pairs', {
    '2,000 by 1,000': ours(await matrixFile({ ...LARGE, genes: 2000 }), 0.7),
    '20,000 by 1,000': ours(modules, 0.7),
  });
}
