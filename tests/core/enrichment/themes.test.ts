import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { labelBox, placeLabels } from '../../../src/core/drawing/point-labels';
import { sidesOf } from '../../../src/core/enrichment/summary';
import { themesOf } from '../../../src/core/enrichment/themes';

const term = (name, p, size, genes) => ({ name, p, size, universeSize: 10_000, genes: [...genes] });
const names = ({ themes }) => themes.map((terms) => terms.map(({ name }) => name));

describe('themes', () => {
  it('are named by a specific term, though a broad one has the least p', () => {
    const terms = [
      term('response to stress', 1e-30, 3000, 'abcdefghij'),
      term('DNA damage response', 1e-12, 300, 'abcdef'),
      term('p53 signalling', 1e-11, 60, 'abcde'),
      term('lipid transport', 1e-4, 80, 'xyz'),
    ];
    expect(names(themesOf(terms, 15))).toEqual([
      ['p53 signalling', 'response to stress', 'DNA damage response'],
      ['lipid transport'],
    ]);
  });

  it('let a broad term lead where nothing else has its genes', () => {
    expect(names(themesOf([term('nucleus', 1e-9, 5000, 'abc')], 15))).toEqual([['nucleus']]);
  });

  it('keep to their number, lose no term, and join only terms that share genes', () => {
    const genes = fc.uniqueArray(fc.nat(80).map(String), { minLength: 1, maxLength: 12 });
    const one = fc.tuple(fc.integer({ min: 2, max: 40 }), fc.integer({ min: 12, max: 2000 }), genes);
    const holds = (given, most) => {
      const terms = given.map(([strength, size, own], i) => term(i, 10 ** -strength, size, own));
      const { themes, loose } = themesOf(terms, most);
      expect(themes.length).toBeLessThanOrEqual(most);
      expect([...themes.flat(), ...loose].sort((a, b) => a.name - b.name)).toEqual(terms);
      for (const [leader, ...others] of themes)
        for (const other of others)
          expect(other.genes.some((gene) => leader.genes.includes(gene))).toBe(true);
    };
    fc.assert(fc.property(fc.array(one, { size: 'medium' }), fc.integer({ min: 1, max: 15 }), holds), {
      seed: 1,
    });
  });
});

it.each([
  [
    ['flu up', 'cold down', 'flu down'],
    ['flu up', 'flu down'],
  ],
  [
    ['KO_DOWN', 'KO_UP'],
    ['KO_UP', 'KO_DOWN'],
  ],
  [
    ['upregulated', 'downregulated'],
    ['upregulated', 'downregulated'],
  ],
  [
    ['cut up 0.05', 'cut down 0.01', 'cut down 0.05'],
    ['cut up 0.05', 'cut down 0.05'],
  ],
  [['group', 'grodown'], ['group']],
  [['knock down', 'control'], ['knock down']],
])('of the lists %j, the first is shown as %j', (given, expected) => {
  const lists = given.map((name) => ({ list: { name } }));
  expect(sidesOf({ lists }, lists[0]).map(({ list }) => list.list.name)).toEqual(expected);
});

it('labels of points neither touch each other nor leave the plot, and a few all find a place', () => {
  const area = { left: 0, top: 0, right: 500, bottom: 300 };
  const point = fc.record({ x: fc.nat(500), y: fc.nat(40), text: fc.stringMatching(/^[A-Z0-9]{2,9}$/) });
  const holds = (labels) => {
    const offsets = placeLabels(labels, labels, area);
    if (labels.length <= 6) expect(offsets).not.toContain(undefined);
    const boxes = labels.flatMap(({ x, y, text }, i) =>
      offsets[i] ? [labelBox(text, { x: x + offsets[i].dx, y: y + offsets[i].dy })] : [],
    );
    boxes.forEach((a, i) => {
      expect(a.left >= 0 && a.top >= 0 && a.right <= 500 && a.bottom <= 300).toBe(true);
      for (const b of boxes.slice(0, i))
        expect(a.right <= b.left || b.right <= a.left || a.bottom <= b.top || b.bottom <= a.top).toBe(true);
    });
  };
  fc.assert(fc.property(fc.array(point, { maxLength: 30 }), holds), { seed: 1 });
});
