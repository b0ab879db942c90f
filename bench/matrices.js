import { createWriteStream, existsSync, renameSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { scratchPath } from './measure.js';

const FACTORS = 40;
const FACTORS_OF_A_GENE = 8;

export function generator(seed) {
  let state = seed;
  const uniform = () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return (((bits ^ (bits >>> 15)) >>> 0) + 0.5) / 2 ** 32;
  };
  // Drawn from a table, because a compendium needs hundreds of millions of them.
  const table = Float64Array.from(
    { length: 1 << 16 },
    () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform()),
  );
  return { uniform, normal: () => table[(uniform() * table.length) | 0] };
}

/** Half of the genes lie in modules, from 3% of all genes down to 3 genes, scattered over the file. */
function moduleOfGenes(genes, { uniform }) {
  const modules = new Int32Array(genes).fill(-1);
  for (let module = 0, gene = 0; gene < genes / 2; module++) {
    const size = Math.max(3, Math.round((0.03 * genes) / (module + 1) ** 0.7));
    modules.fill(module, gene, (gene += size));
  }
  for (let i = genes - 1; i > 0; i--) {
    const j = Math.floor(uniform() * (i + 1));
    [modules[i], modules[j]] = [modules[j], modules[i]];
  }
  return modules;
}

/** A gene is its module's profile (30 to 90% of its variance), weak factors that all genes share, and noise. */
function* rows({ genes, samples, noise, missing }) {
  const random = generator(7);
  const holes = generator(11);
  const { uniform, normal } = random;
  const profile = () => Float32Array.from({ length: samples }, normal);
  const factors = Array.from({ length: FACTORS }, profile);
  const profiles = [];
  const texts = Array.from({ length: 30_000 }, (_, i) => `\t${(i / 1000).toFixed(3)}`);
  yield `gene\t${Array.from({ length: samples }, (_, j) => `s${j + 1}`).join('\t')}\n`;
  for (const [gene, module] of moduleOfGenes(genes, random).entries()) {
    const own = noise || module < 0 ? 0 : 0.3 + 0.6 * uniform();
    const shared = noise ? 0 : (1 - own) * 0.6 * uniform();
    const values = new Float64Array(samples);
    const add = (source, weight) => {
      for (let j = 0; j < samples; j++) values[j] += weight * source[j];
    };
    if (own > 0) add((profiles[module] ??= profile()), Math.sqrt(own));
    for (let k = 0; shared > 0 && k < FACTORS_OF_A_GENE; k++)
      add(factors[Math.floor(FACTORS * uniform() ** 2)], normal() * Math.sqrt(shared / FACTORS_OF_A_GENE));
    const [level, spread, rest] = [8 + 4 * uniform(), 0.3 + 0.7 * uniform(), Math.sqrt(1 - own - shared)];
    const cells = [`g${gene + 1}`];
    for (let j = 0; j < samples; j++) {
      const text = texts[Math.max(0, Math.round(1000 * (level + spread * (values[j] + rest * normal()))))];
      cells.push(missing && holes.uniform() < missing ? '\tNA' : text);
    }
    yield `${cells.join('')}\n`;
  }
}

/** The path of a seeded matrix, which is written on first use. */
export async function matrixFile(spec) {
  const { genes, samples, noise, missing, gzip } = spec;
  const path = scratchPath(
    `${genes}x${samples}${noise ? '.noise' : ''}${missing ? `.missing${missing}` : ''}.tsv${gzip ? '.gz' : ''}`,
  );
  if (!existsSync(path)) {
    const file = createWriteStream(`${path}.part`);
    await pipeline(rows(spec), ...(gzip ? [createGzip({ level: 1, chunkSize: 1 << 20 })] : []), file);
    renameSync(`${path}.part`, path);
  }
  return path;
}
