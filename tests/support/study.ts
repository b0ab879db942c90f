import { expect } from 'vitest';
import { withStep } from '../../src/project/edit';
import { emptyProject } from '../../src/project/model';
import { testEngine, textInput } from './engine';
import { readTsv } from './files';

/** Evaluates a step on a matrix and a sample table, given as text. */
export function study(matrix, samples = '', options = {}) {
  const { run } = testEngine();
  const inputs = [{ ...textInput('n1', 'expression', matrix, 'matrix'), options }];
  if (samples) inputs.push(textInput('n2', 'samples', samples, 'samples'));
  return (step, params) => {
    const given = { matrix: 'n1', source: 'n1', sampleTable: samples && 'n2', ...params };
    const [project, id] = withStep({ ...emptyProject(), inputs }, step, given, 'step');
    return run(project, async (context) => {
      const { value, warnings } = await context.result(id);
      return { value, warnings: warnings.map(({ message }) => message).join('\n') };
    });
  };
}

export function expectValues(rows, path) {
  const wanted = readTsv(path).map(Object.values);
  expect(rows.slice(0, wanted.length).map(([gene]) => gene)).toEqual(wanted.map(([gene]) => gene));
  const gaps = wanted.flatMap((row, i) => row.slice(1).map((cell, j) => Math.abs(cell - rows[i][j + 1])));
  expect(Math.max(...gaps)).toBeLessThan(1e-6);
}

/** Within 1e-6: absolute for values, relative for p-values. */
export function expectScores({ genes, columns }, path) {
  const wanted = readTsv(path);
  expect(genes).toEqual(wanted.map(({ gene }) => gene));
  for (const heading of ['logFC', 'AveExpr', 't', 'P.Value', 'adj.P.Val']) {
    const { values } = columns.find(({ name }) => name === heading);
    const wrong = wanted.filter((row, i) => {
      if (row[heading] === 'NA') return !Number.isNaN(values[i]);
      return !(Math.abs(values[i] - row[heading]) < 1e-6 * (heading.includes('P.Val') ? row[heading] : 1));
    });
    expect(wrong.slice(0, 3), heading).toEqual([]);
  }
}
