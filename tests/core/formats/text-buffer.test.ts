import fc from 'fast-check';
import { expect, it } from 'vitest';
import { writeTsv } from '../../../src/core/formats/writers/tsv';
import { numberColumn, textColumn } from '../../../src/core/table';

it('a table’s numbers have the digits of String, and its text every letter', () => {
  const number = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer().map((whole) => whole / 1e9),
    fc.integer({ min: -2000, max: 2000 }).map((whole) => whole / 1e9),
    fc.integer({ min: -1000, max: 1000 }).map((whole) => whole / 1000),
    fc.maxSafeInteger(),
    fc.integer(),
    fc.constantFrom(0, -0, 1, 2 ** 31, -(2 ** 31), 0.9999999999, 1e-6),
  );
  const text = fc.string({ unit: fc.constantFrom('a', 'é', '基', '🧬', '\ufeff', ' ') });
  const writes = (rows) => {
    const columns = [
      textColumn(
        'gene',
        rows.map(([name]) => name),
      ),
      numberColumn(
        'r',
        'number',
        rows.map(([, value]) => value),
      ),
    ];
    expect([...writeTsv({ columns })].join('')).toBe(
      ['gene\tr\n', ...rows.map(([name, value]) => `${name}\t${value}\n`)].join(''),
    );
  };
  fc.assert(fc.property(fc.array(fc.tuple(text, number), { size: 'medium' }), writes), { seed: 1 });
});
