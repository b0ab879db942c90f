import { resolve } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cluster, clusterRows, dendrogram } from '../../../src/core/stats/clustering';
import { adjustP } from '../../../src/core/stats/corrections';
import { binomialP, fisherP } from '../../../src/core/stats/discrete';
import { createRandom, createSampler } from '../../../src/core/stats/random';
import { smirnovP } from '../../../src/core/stats/smirnov';
import { studentUpperTail } from '../../../src/core/stats/student';
import { readText, ROOT } from '../../support/files';
import { isClose } from '../../support/leukemia';

const r = JSON.parse(readText(resolve(ROOT, 'tests/fixtures/stats/r.json')));
const DIRECTIONS = ['over', 'under', 'both'];
const expectClose = (actual, wanted, what) =>
  expect(isClose(actual, wanted, 1e-10, 1e-305), `${what}: ${actual}, not ${wanted}`).toBe(true);

describe('tests of counts', () => {
  it('give the p-values of phyper and fisher.test, far into the tail', () => {
    for (const { table, fisher } of r.counts)
      DIRECTIONS.forEach((way, i) => expectClose(fisherP(...table, way), fisher[i], `${way} ${table}`));
    expect(r.counts.some(({ fisher }) => fisher[0] > 0 && fisher[0] < 1e-280)).toBe(true);
  });

  it('give the p-values of pbinom and binom.test', () => {
    for (const { table, binomial } of r.counts) {
      const [hits, size, draws, universe] = table;
      DIRECTIONS.forEach((way, i) =>
        expectClose(binomialP(hits, draws, size / universe, way), binomial[i], `${way} ${table}`),
      );
    }
  });

  it('never give 0', () => {
    expect(fisherP(2000, 2000, 2000, 40000)).toBeGreaterThan(0);
  });

  it('have tails that add up to 1', () => {
    const cell = fc.nat(300);
    const addsUp = (a, b, c, d) => {
      const sizes = [a + b, a + c, a + b + c + d];
      expect(fisherP(a, ...sizes, 'under') + fisherP(a + 1, ...sizes, 'over')).toBeCloseTo(1, 11);
    };
    fc.assert(fc.property(cell, cell, cell, cell, addsUp), { seed: 1 });
  });
});

it('gives the tail of pt', () => {
  for (const [t, degrees, p] of r.student) expectClose(studentUpperTail(t, degrees), p, `${t} ${degrees}`);
});

it('gives the exact KS tail of a count over all arrangements', () => {
  const [m, n] = [4, 7];
  const leads = [];
  for (let bits = 0; bits < 1 << (m + n); bits++) {
    const places = [...Array(m + n).keys()].filter((i) => bits & (1 << i));
    if (places.length === m)
      leads.push(Math.max(0, ...places.map((place, i) => (i + 1) * n - (place - i) * m)));
  }
  for (const lead of new Set(leads))
    expectClose(smirnovP(lead, m, n), leads.filter((other) => other >= lead).length / leads.length, lead);
});

it.each(Object.keys(r.adjusted))('corrects as p.adjust does with %s', (method) => {
  adjustP(Float64Array.from(r.p), method).forEach((value, i) => expectClose(value, r.adjusted[method][i], i));
});

describe('clustering', () => {
  it.each(Object.keys(r.trees[0].linkages))(
    'equals hclust with %s linkage, ties and gaps included',
    (linkage) => {
      for (const { rows, linkages } of r.trees) {
        const tree = clusterRows(
          rows.map((row) => row.map((value) => value ?? NaN)),
          linkage,
        );
        const inR = (node) => (node < tree.size ? -node - 1 : node - tree.size + 1);
        expect(tree.merges.flatMap(({ left, right }) => [inR(left), inR(right)])).toEqual(
          linkages[linkage].merge,
        );
        expect(tree.order.map((leaf) => leaf + 1)).toEqual(linkages[linkage].order);
        tree.merges.forEach(({ height }, i) => expectClose(height, linkages[linkage].height[i], i));
      }
    },
  );

  it('draws each bracket over the middles of its two branches', () => {
    expect(dendrogram(clusterRows([[0], [10], [1]]))).toEqual([
      { positions: [1, 1, 2, 2], heights: [0, 1, 1, 0] },
      { positions: [0, 0, 1.5, 1.5], heights: [0, 10, 10, 1] },
    ]);
  });

  it('copes with no row, one row and unknown distances', () => {
    expect([0, 1, 3].map((size) => cluster(size, () => NaN).order.length)).toEqual([0, 1, 3]);
  });
});

it('draws distinct genes evenly, and the same ones for the same seed', () => {
  const draw = createSampler(10, createRandom(7));
  const counts = Array(10).fill(0);
  for (let run = 0; run < 10000; run++) for (const gene of new Set(draw(3))) counts[gene]++;
  for (const count of counts) expect(Math.abs(count - 3000)).toBeLessThan(180);
  expect(createRandom(7)()).toBe(createRandom(7)());
  expect(createRandom(7)()).not.toBe(createRandom(8)());
});
