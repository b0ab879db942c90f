// A table is read right, or marked as a guess, or refused with the cause: never sure and wrong.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UserError } from '../../../src/core/errors';
import { roleValues } from '../../../src/core/genes/measured';
import { splitByGroup } from '../../../src/core/genes/select';
import { matrixRows, read, tsv } from '../../support/reading';

const RUNS = 700;
const ID_STYLES = [
  (i) => `ENSG${String(1000 + i * 7).padStart(11, '0')}`,
  (i) => `AT${1 + (i % 5)}G${10010 + i * 10}`,
  (i) => `${['TP', 'LCK', 'CD', 'ZNF', 'SLC', 'MYO', 'KRT', 'HOX', 'IL', 'RAB', 'WNT'][i % 11]}${i + 1}`,
  (i) => String(7157 + i * 131),
];

/** Draws from a seed, by Mulberry32. */
function drawing(seed) {
  const unit = () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let t = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
  const pick = (...values) => values[Math.floor(unit() * values.length)];
  const shuffled = (values) =>
    values
      .map((value) => [unit(), value])
      .sort(([a], [b]) => a - b)
      .map(([, value]) => value);
  return { unit, pick, shuffled, chance: (p) => unit() < p };
}

const rounded = (value) => Number(value.toPrecision(5));

/** Columns that tell of a gene, and are neither scores nor samples. */
function extras({ unit, pick, chance }, genes) {
  return [
    { name: pick('description', 'Product', 'note'), cells: genes.map((_, i) => `some protein of kind ${i}`) },
    { name: pick('biotype', 'type'), cells: genes.map(() => pick('coding', 'lncRNA')) },
    { name: pick('chr', 'Chromosome'), cells: genes.map(() => pick('1', '2', '11')) },
    { name: pick('length', 'start'), cells: genes.map(() => 200 + Math.floor(unit() * 9000)) },
    { name: pick('baseMean', 'AveExpr', 'mean'), cells: genes.map(() => rounded(unit() * 900)) },
    { name: '', cells: genes.map(() => pick(1, 2, 3)) },
    { name: '', cells: genes.map(() => pick('checked', 'new')) },
    { name: pick('No.', '#', 'index'), cells: genes.map((_, i) => i + 1) },
  ].filter(() => chance(0.15));
}

function written({ pick, chance }, columns) {
  const header = columns.map(({ name }) => name);
  const rows = columns[0].cells.map((_, row) => columns.map(({ cells }) => cells[row]));
  const isShort = header[0] === '' && header.at(-1) !== '' && chance(0.5);
  const upper = columns.some(({ above }) => above)
    ? [columns.map(({ above }, i) => (above && above !== columns[i - 1]?.above ? above : ''))]
    : [];
  const title = chance(0.15) ? [['Table S1. Genes that changed after the treatment']] : [];
  const quoted = (cell) => (String(cell).startsWith('#') ? `No${cell}` : cell);
  const lines = [...title, ...upper, isShort && upper.length === 0 ? header.slice(1) : header, ...rows];
  return tsv(
    lines.map((cells) => cells.map(quoted)),
    pick('\t', ',', ';'),
  );
}

function idColumn(draw, genes) {
  const name = /^\d/.test(genes[0])
    ? draw.pick('gene', 'Entrez ID')
    : draw.pick('gene', 'Gene ID', 'symbol', 'id', 'feature', '');
  return { name, cells: genes };
}

function arranged(draw, id, blocks, others) {
  const rest = draw.chance(0.5)
    ? [...blocks, ...others.map((each) => [each])]
    : draw.shuffled([...blocks, ...others.map((each) => [each])]);
  const place = id.name && draw.chance(0.3) ? Math.floor(draw.unit() * (rest.length + 1)) : 0;
  return rest.toSpliced(place, 0, [id]).flat();
}

function scoreTable(draw) {
  const { unit, pick, chance, shuffled } = draw;
  const genes = Array.from(
    { length: pick(12, 30, 60) },
    (
      (style) => (_, i) =>
        style(i)
    )(pick(...ID_STYLES)),
  );
  const [foldName, toFold] = pick(
    ...['logFC', 'log2FoldChange', 'log2(FC)', 'L2FC', 'lfc', 'Log2 fold change', 'log2 ratio'].map(
      (name) => [name, (x) => x],
    ),
    ['Fold change', (x) => 2 ** x],
    ['FC', (x) => Math.sign(x) * 2 ** Math.abs(x)],
  );
  const [pName, toP] = pick(
    ...['pvalue', 'P.Value', 'PValue', 'p', 'p-val', 'raw p-value'].map((name) => [name, (x) => x]),
    ['-log10(p)', (x) => -Math.log10(x)],
    ['neg_log10_pvalue', (x) => -Math.log10(x)],
  );
  const adjustedName = pick('padj', 'FDR', 'adj.P.Val', 'q', 'q-value', 'p_val_adj', 'BH adjusted p');
  const labels = pick(
    [''],
    [''],
    ['ko'],
    ['A', 'B'],
    ['heat_vs_ctl', 'cold_vs_ctl', 'salt_vs_ctl'],
    ['2h', '24h'],
  );
  const style =
    labels.length > 1
      ? pick('before', 'after', 'brackets', 'above', 'stacked', 'repeated')
      : pick('before', 'after');
  const headed = (name, label) =>
    !label
      ? name
      : ({ before: `${label}_${name}`, after: `${name}.${label}`, brackets: `${name} (${label})` }[style] ??
        name);
  const kept = pick(['p'], ['adjustedP'], ['p', 'adjustedP'], ['p', 'adjustedP']);
  const order = shuffled(['logFoldChange', ...kept]);
  const truths = labels.map(() => {
    const p = genes.map(() => rounded(unit() ** 6 + 1e-12));
    return {
      genes,
      logFoldChange: genes.map((_, i) => rounded((i % 2 ? 1 : -1) * (0.1 + unit() * 4))),
      ...(kept.includes('p') && { p }),
      ...(kept.includes('adjustedP') && { adjustedP: p.map((value) => rounded(Math.min(1, value * 3))) }),
    };
  });
  const forms = { logFoldChange: [foldName, toFold], p: [pName, toP], adjustedP: [adjustedName, (x) => x] };
  let blocks = labels.map((label, i) =>
    order.map((role) => ({
      name: headed(forms[role][0], label),
      above: style === 'above' && label,
      cells: truths[i][role].map(forms[role][1]),
    })),
  );
  let rows = genes;
  if (style === 'stacked') {
    rows = labels.flatMap(() => genes);
    const group = {
      name: pick('contrast', 'tissue', 'test', 'what'),
      cells: labels.flatMap((label) => genes.map(() => label)),
    };
    blocks = [
      [group],
      ...order.map((_, k) => [{ name: blocks[0][k].name, cells: blocks.flatMap((block) => block[k].cells) }]),
    ];
  } else if (!['above', 'repeated'].includes(style) && chance(0.4))
    blocks = shuffled(blocks.flat()).map((column) => [column]);
  const text = written(draw, arranged(draw, idColumn(draw, rows), blocks, extras(draw, rows)));
  const isClose = (found, expected) =>
    found?.length === expected.length && expected.every((x, i) => Math.abs(found[i] / x - 1) < 1e-9);
  const isRight = ({ kind, value }) => {
    const tables = kind === 'deg' ? [...splitByGroup(value).values()] : [];
    const matches = (truth) => (table) =>
      String(table.genes) === String(genes) &&
      ['logFoldChange', 'p', 'adjustedP'].every((role) =>
        truth[role] ? isClose(roleValues(table, role), truth[role]) : !table.roles[role],
      );
    return tables.length === truths.length && truths.every((truth) => tables.some(matches(truth)));
  };
  return { text, isRight };
}

function matrixTable(draw) {
  const { unit, pick, chance } = draw;
  const genes = Array.from(
    { length: pick(15, 40) },
    (
      (style) => (_, i) =>
        style(i)
    )(pick(...ID_STYLES)),
  );
  const naming = pick(
    (i) => `${i % 2 ? 'ko' : 'wt'}_${1 + (i >> 1)}`,
    (i) => `GSM${4001 + i}`,
    (i) => `S${i + 1}`,
    (i) => `P${i * 7} rep`,
    (i) => ['Pvalb', 'Sst', 'Vip', 'FC_1', 'T', 'P_low', 'Q1', 'leaf'][i],
  );
  const scale = pick(
    (x) => Math.round(2 ** x),
    (x) => rounded(2 ** x / 7),
    rounded,
    (x) => rounded(x / 3 - 2),
  );
  const levels = genes.map(() => 2 + unit() * 9);
  const samples = Array.from({ length: pick(3, 4, 6, 8) }, (_, i) => ({
    name: naming(i),
    cells: levels.map((level) => scale(level + unit() * 2) + 0),
  }));
  const expected = genes.map((gene, row) => [gene, ...samples.map(({ cells }) => cells[row])]);
  const text = chance(0.15)
    ? tsv([[pick('', 'sample', 'id'), ...genes], ...samples.map(({ name, cells }) => [name, ...cells])])
    : written(draw, arranged(draw, idColumn(draw, genes), [samples], extras(draw, genes)));
  const isRight = async ({ kind, value }) =>
    kind === 'expression' &&
    String(value.sampleNames) === String(samples.map(({ name }) => name)) &&
    String(await matrixRows(value)) === String(expected);
  return { text, isRight };
}

test.each([
  ['table of gene scores', scoreTable, 0.95],
  ['matrix', matrixTable, 0.5],
])('a made-up %s is never read sure and wrong', async (_, make, leastSure) => {
  let [sure, runs] = [0, 0];
  const property = fc.asyncProperty(fc.noShrink(fc.noBias(fc.integer())), async (seed) => {
    const { text, isRight } = make(drawing(seed));
    const reading = await read(text, { comparison: '' }).catch((error) => error);
    runs++;
    if (reading instanceof Error) return void expect(reading, reading.stack).toBeInstanceOf(UserError);
    if (!reading.sure) return;
    sure++;
    expect(await isRight(reading), text.split('\n', 4).join('\n')).toBe(true);
  });
  await fc.assert(property, { seed: 15, numRuns: RUNS });
  // Asking about everything would pass too.
  expect(sure / runs).toBeGreaterThan(leastSure);
});
