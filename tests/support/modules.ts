import { dataPath, readText, readTsv, referencePath } from './files';
import { seeded } from './seeded';

export const moduleReference = (name) => readTsv(referencePath(`modules/${name}.tsv.gz`));

let leukemia;

export function leukemiaRows(probes) {
  leukemia ??= new Map(
    readText(dataPath('leukemia.expression.tsv.gz'))
      .split('\n')
      .map((line) => line.split('\t'))
      .map(([probe, ...values]) => [probe, values]),
  );
  return probes.map((probe) => leukemia.get(probe).map(Number));
}

/** Each gene's module, from 1, or 0. */
export function labelsOf(modules, size) {
  const labels = new Array(size).fill(0);
  modules.forEach((genes, module) => genes.forEach((gene) => (labels[gene] = module + 1)));
  return labels;
}

/** Rows that follow one of a few hidden profiles in turn, with noise. */
export function plantedRows(genes, samples, modules, seed = 1) {
  const { normal } = seeded(seed);
  const profiles = Array.from({ length: modules }, () => Array.from({ length: samples }, normal));
  const rows = Array.from({ length: genes }, (_, gene) =>
    profiles[gene % modules].map((value) => Number((8 + value + 0.5 * normal()).toFixed(3))),
  );
  return { rows, profiles };
}

export const matrixText = (rows, names = rows.map((_, i) => `g${i}`)) =>
  [['gene', ...rows[0].map((_, j) => `s${j}`)], ...rows.map((row, i) => [names[i], ...row])]
    .map((cells) => `${cells.join('\t').replaceAll('NaN', 'NA')}\n`)
    .join('');
