import { expect, test } from 'vitest';
import { writeTsv } from '../../src/core/formats/writers/tsv';
import { numberColumn, textColumn } from '../../src/core/table';
import { shownRows } from '../../src/core/table-order';
import { formatCount, formatP } from '../../src/core/wording';
import { seeded } from '../support/seeded';

const table = {
  columns: [
    { name: 'gene', type: 'text', values: ['CD10', 'cd3', '=1+1'], codes: Uint32Array.of(0, 1, 2, 1) },
    textColumn('note', ['T cell', 'B cell', 'a"b', '']),
    numberColumn('p', 'p', [0.5, NaN, 1e-8, Infinity]),
  ],
};

test('rows sort naturally, with missing values last either way', () => {
  expect([...shownRows(table, '', { column: 'gene' })]).toEqual([2, 1, 3, 0]);
  expect([...shownRows(table, '', { column: 'p' })]).toEqual([2, 0, 3, 1]);
  expect([...shownRows(table, '', { column: 'p', descending: true })]).toEqual([3, 0, 2, 1]);
});

test('a filter keeps the rows that hold all of its words', () => {
  expect([...shownRows(table, 'CD3 cell')]).toEqual([1]);
});

test('a TSV has every digit, and no formula', () => {
  expect([...writeTsv(table)].join('')).toBe(
    'gene\tnote\tp\nCD10\tT cell\t0.5\ncd3\tB cell\tNA\n\'=1+1\t"a""b"\t1e-8\ncd3\t\tInf\n',
  );
});

test('a long TSV has the names and numbers that joining strings gives', () => {
  const { uniform } = seeded(4);
  const some = (below) => Math.floor(below * uniform());
  const names = Array.from({ length: 300 }, () => [...'αb𝛽defghijk'].slice(some(12)).join(''));
  const codes = Uint32Array.from({ length: 20_000 }, () => some(names.length));
  const numbers = Float64Array.from(codes, () => ((some(3) - 1) * some(10 ** some(12))) / 10 ** some(11));
  const columns = [{ name: 'a', type: 'text', values: names, codes }, numberColumn('r', 'number', numbers)];
  const lines = Array.from(codes, (code, row) => `${names[code]}\t${numbers[row]}\n`);
  expect([...writeTsv({ columns })].join('')).toBe(`a\tr\n${lines.join('')}`);
});

test('p-values never read 0', () => {
  expect([0, 3.21e-8, 0.0321, 1].map(formatP)).toEqual(['<1e-300', '3.2e-8', '0.032', '1']);
  expect([999, -1234567, 1234.5].map(formatCount)).toEqual(['999', '-1,234,567', '1,234.5']);
});
