import { expect, test } from 'vitest';
import { genetrawl, scratch } from '../support/cli';
import { dataPath, parseTsv, readTsv, referencePath } from '../support/files';

const TABLE = dataPath('leukemia.deg.T_vs_B.tsv.gz');
const GENES = readTsv(referencePath('goseq/T_vs_B.weights.tsv.gz'));

function enrich(...flags) {
  const list = scratch()(
    'list.txt',
    GENES.flatMap(({ gene, selected }) => (+selected ? `${gene}\n` : [])).join(''),
  );
  const sets = ['--gmt', dataPath('human.cytobands.gmt'), '--min-size', 1];
  return genetrawl('enrich', '--genes', list, ...sets, '--method', 'classic.wallenius', ...flags);
}

const pairs = (heading) =>
  scratch()('bias.tsv', heading + GENES.map(({ gene, bias }) => `${gene}\t${bias}\n`).join(''));

test.each([
  ['over', 'a table’s column', () => ['--universe', TABLE, '--bias', TABLE, '--bias-column', 'AveExpr']],
  ['under', 'a table’s mean expression', () => ['--bias', TABLE]],
  ['over', 'a file of lengths', () => ['--bias', pairs('gene\tlength\n')]],
  ['over', 'a file without headings', () => ['--bias', pairs('')]],
])('classic.wallenius gives goseq’s p for %s, with the bias from %s', (way, _, flags) => {
  const { stdout, stderr, status } = enrich('--direction', way, ...flags());
  expect(status, stderr).toBe(0);
  const rows = new Map(parseTsv(stdout).map((row) => [row.term, row]));
  const wanted = readTsv(referencePath('goseq/T_vs_B.cytobands.tsv.gz'));
  expect(rows.size).toBe(wanted.length);
  for (const { set, size, selected, odds, ...p } of wanted) {
    const row = rows.get(set);
    expect([row.annotated, row.significant]).toEqual([size, selected]);
    expect(row.bias_odds / odds).toBeCloseTo(1, 3);
    expect(row['classic.wallenius'] / p[`p_${way}`]).toBeCloseTo(1, 2);
  }
});

test('it says what is wrong with the bias', () => {
  expect(enrich().stderr).toContain('Give --bias');
  expect(enrich('--bias', TABLE, '--bias-column', 'size').stderr).toContain('no column “size”');
  const few = scratch()('few.tsv', 'gene\tlength\nCD3D\t900\nCD19\t2000\nLCK\t2100\n');
  expect(enrich('--universe', TABLE, '--bias', few).stderr).toContain('no length for 8,769 measured genes');
});
