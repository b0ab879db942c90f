import { expect, test } from 'vitest';
import { writeTsv } from '../../src/core/formats/writers/tsv';
import { numberColumn, textColumn } from '../../src/core/table';
import { shownRows } from '../../src/core/table-order';
import { formatCount, formatP } from '../../src/core/wording';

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

test('p-values never read 0', () => {
  expect([0, 3.21e-8, 0.0321, 1].map(formatP)).toEqual(['<1e-300', '3.2e-8', '0.032', '1']);
  expect([999, -1234567, 1234.5].map(formatCount)).toEqual(['999', '-1,234,567', '1,234.5']);
});
