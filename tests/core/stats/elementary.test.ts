import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as ours from '../../../src/core/stats/elementary';

const RANGES = {
  exp: [-700, 700],
  log: [0, Infinity],
  log2: [0, Infinity],
  log10: [0, Infinity],
  log1p: [-1, 1e30],
};

test.each(Object.entries(RANGES))('%s is within a few bits of the engine’s own', (name, [min, max]) => {
  const anywhere = fc.oneof(
    fc.double({ min, max, noNaN: true }),
    fc.integer({ min: 0, max: 7e8 }).map((n) => n / 1e6),
  );
  const close = (x) => ours[name](x) === Math[name](x) || Math.abs(ours[name](x) / Math[name](x) - 1) < 5e-16;
  fc.assert(fc.property(anywhere, close), { seed: 1, numRuns: 20_000 });
});

test('round and extreme values are exact', () => {
  expect([ours.exp(0), ours.exp(-745), ours.exp(-Infinity), ours.exp(710), ours.exp(NaN)]).toEqual([
    1,
    5e-324,
    0,
    Infinity,
    NaN,
  ]);
  expect([ours.log(1), ours.log(0), ours.log(-1), ours.log1p(-1), ours.log1p(1e-300)]).toEqual([
    0,
    -Infinity,
    NaN,
    -Infinity,
    1e-300,
  ]);
  expect([ours.log2(2), ours.log2(0.125), ours.log2(5e-324), ours.log10(0.001)]).toEqual([1, -3, -1074, -3]);
});
