import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { samplePca } from '../../../src/core/study/overview';
import { silentTask } from '../../../src/core/task';
import { contrastStep } from '../../../src/project/steps/study/contrast';
import { prepareStep } from '../../../src/project/steps/study/prepare';
import { dataPath, readText, readTsv, referencePath, ROOT } from '../../support/files';
import { matrixRows } from '../../support/reading';
import { expectScores, expectValues, study } from '../../support/study';

const reference = (name) => referencePath(`counts/${name}`);
const corpus = (name) => join(ROOT, '../shared/corpus/studies', `cerebellum.${name}`);

async function expectFactorsAndAxes(prepared, path) {
  const { librarySizes, factors } = prepared.preparation;
  const axes = await samplePca(prepared, silentTask);
  const rows = readTsv(path);
  expect(prepared.sampleNames).toEqual(rows.map(({ sample }) => sample));
  rows.forEach((row, i) => {
    expect(librarySizes[i]).toBe(Number(row['lib.size']));
    expect(Math.abs(factors[i] / row['norm.factors'] - 1)).toBeLessThan(1e-6);
    for (const axis of [0, 1, 2]) {
      const sign = Math.sign(axes[axis].scores[0] * rows[0][`PC${axis + 1}`]);
      expect(Math.abs(sign * axes[axis].scores[i] - row[`PC${axis + 1}`])).toBeLessThan(1e-6);
    }
  });
}

describe('the prostate study', () => {
  const run = study(readText(dataPath('prostate.counts.tsv.gz')), readText(dataPath('prostate.samples.tsv')));

  test('is prepared as by edgeR', async () => {
    const { value } = await run(prepareStep, { group: 'treatment' });
    await expectFactorsAndAxes(value, reference('prostate.factors.tsv'));
    expectValues(await matrixRows(value), reference('prostate.logcpm.tsv.gz'));
  });

  test('has the contrast of limma-voom', async () => {
    const { value } = await run(contrastStep, { group: 'treatment', baseline: 'control' });
    expectScores(value, reference('prostate.voom.tsv.gz'));
  });
});

describe('the leukemia study', () => {
  const [header, ...rows] = readText(dataPath('leukemia.expression.tsv.gz')).split('\n').slice(0, 2001);
  const samples = readText(dataPath('leukemia.samples.tsv'));
  const lineage = { group: 'lineage', level: 'T', baseline: 'B' };

  test('has the contrast of limma-trend', async () => {
    const { value } = await study([header, ...rows].join('\n'), samples)(contrastStep, {
      ...lineage,
      trend: true,
    });
    expectScores(value, reference('leukemia.trend.tsv.gz'));
  });

  test('has that of limma where values are missing', async () => {
    const holed = rows.map((row, i) =>
      row
        .split('\t')
        .map((cell, column) => (((i + 1) * column) % 11 === 3 ? 'NA' : cell))
        .join('\t'),
    );
    const { value } = await study([header, ...holed].join('\n'), samples)(contrastStep, lineage);
    expectScores(value, reference('leukemia.missing.tsv.gz'));
  });
});

describe('a made-up study of low counts', () => {
  const samples = readText(reference('made-up.samples.tsv'));
  const run = study(readText(reference('made-up.counts.tsv.gz')), samples);
  const dose = { group: 'dose', level: 'high', baseline: 'none' };

  test('is adjusted for numbered donors as groups, and for a weight as a quantity', async () => {
    const { value, warnings } = await run(contrastStep, { ...dose, adjustFor: ['donor', 'weight'] });
    expectScores(value, reference('made-up.voom.tsv.gz'));
    expect(warnings).toMatch(/“donor” were taken as names of groups[^]*“weight” were taken as a quantity/);
  });

  test('loses a batch of five levels as by removeBatchEffect', async () => {
    const { value } = await run(prepareStep, { group: 'dose', batch: 'donor' });
    expectValues(await matrixRows(value), reference('made-up.unbatched.tsv.gz'));
  });

  test('is tested where gaps leave a gene few values, or none of a group', async () => {
    const gaps = study(readText(reference('made-up.gaps.tsv.gz')), samples);
    const { value, warnings } = await gaps(contrastStep, { ...dose, trend: true });
    expectScores(value, reference('made-up.gaps.trend.tsv.gz'));
    expect(warnings).toMatch(/Too many values are missing to test \d+ genes/);
  });
});

describe.skipIf(!existsSync(corpus('samples.csv')))('the cerebellum study (needs ../shared/corpus)', () => {
  const run = (...step) => study(readText(corpus('counts.csv.gz')), readText(corpus('samples.csv')))(...step);

  test('is prepared as by edgeR, with and without sex', async () => {
    const { value } = await run(prepareStep, { group: 'time' });
    await expectFactorsAndAxes(value, corpus('factors.tsv'));
    expectValues(await matrixRows(value), corpus('logcpm.tsv.gz'));
    const unbatched = await run(prepareStep, { group: 'time', batch: 'sex' });
    expectValues(await matrixRows(unbatched.value), corpus('unbatched.tsv.gz'));
  });

  test('has the adjusted contrast of limma-voom', async () => {
    const { value } = await run(contrastStep, {
      group: 'time',
      level: 'Day8',
      baseline: 'Day0',
      adjustFor: ['sex'],
    });
    expectScores(value, corpus('voom.tsv.gz'));
  });
});
