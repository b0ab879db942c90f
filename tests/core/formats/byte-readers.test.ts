import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ByteDictionary } from '../../../src/core/formats/text/byte-dictionary';
import { lineEnd } from '../../../src/core/formats/text/lines';
import { rowOf } from '../../../src/core/ontology/rows';
import { read, tsv } from '../../support/reading';

test('a line ends where indexOf says, whatever bytes stand around the newline', () => {
  const bytes = fc.array(fc.constantFrom(0, 1, 9, 10, 11, 65, 128, 138, 255), { maxLength: 20 });
  fc.assert(
    fc.property(bytes, (values) => {
      const lines = Uint8Array.from([...values, 10]);
      for (let at = 0; at < lines.length; at++)
        expect(lineEnd(new DataView(lines.buffer), at)).toBe(lines.indexOf(10, at));
    }),
    { seed: 1 },
  );
});

test('a dictionary numbers pieces as a Map does, also while it grows', () => {
  const words = fc.array(fc.string({ unit: fc.constantFrom('a', 'b', 'é'), maxLength: 30 }), {
    size: 'large',
  });
  fc.assert(
    fc.property(words, (texts) => {
      const dictionary = new ByteDictionary(1);
      const distinct = [...new Set(texts)];
      expect(texts.map((text) => dictionary.codeOfText(text))).toEqual(
        texts.map((text) => distinct.indexOf(text)),
      );
      expect(Buffer.from(dictionary.bytes()).toString()).toBe(distinct.map((text) => `${text}\n`).join(''));
    }),
    { seed: 2, numRuns: 50 },
  );
});

test('pairs of genes and GO ids read the same by the short way as row by row', async () => {
  const usual = (...values) => ({ arbitrary: fc.constantFrom(...values), weight: 12 });
  const rare = (...values) => ({ arbitrary: fc.constantFrom(...values), weight: 1 });
  const row = fc.tuple(
    fc.oneof(usual('g1', 'g2', '__proto__', 'g 3'), rare('', 'NA', ' g1', 'g\u200b1', 'gé', '#g', 'g1,g2')),
    fc.oneof(
      usual('GO:0000001', 'GO:0000002'),
      rare('', 'go:0000001', 'GO:0000001 ', 'GO:0000003|GO:0000004'),
    ),
    fc.oneof(usual('IEA', 'TAS', ''), rare('iea', '-', 'IEA\tGO:0000009')),
  );
  const start = [['gene', 'go_id', 'evidence'], ...Array(30).fill(['g0', 'GO:0000005', 'IDA'])];
  await fc.assert(
    fc.asyncProperty(
      fc.array(row, { maxLength: 5 }),
      fc.integer({ min: 7, max: 900 }),
      async (rows, chunk) => {
        // A quote anywhere sends the whole file the long way.
        const [short, long] = await Promise.all(
          ['last', '"last"'].map((gene) =>
            read(tsv([...start, ...rows, [gene, 'GO:0000005', 'IDA']]), {}, chunk),
          ),
        );
        expect(short).toEqual(long);
      },
    ),
    { seed: 3, numRuns: 150 },
  );
});

test('an OBO file gives its terms and edges, however it is spaced, ordered, remarked on and cut into chunks', async () => {
  const term = fc.record({
    name: fc.constantFrom('cell cycle', 'α-tubulin: binding', 'a {b}'),
    parents: fc.uniqueArray(fc.nat(8), { maxLength: 3 }),
    indent: fc.constantFrom('', '', '  ', '\t', '\u00a0'),
    gap: fc.constantFrom(' ', ' ', '', '\t', '  '),
    remark: fc.constantFrom('', '', ' ', ' ! a remark', ' {source="x"}'),
    idLast: fc.boolean(),
  });
  const file = [
    fc.array(term, { minLength: 1, maxLength: 9 }),
    fc.constantFrom('\n', '\r\n'),
    fc.integer({ min: 1, max: 300 }),
  ];
  await fc.assert(
    fc.asyncProperty(...file, async (terms, lineEnd, chunk) => {
      const id = (i) => `T${i % 3 ? '' : 'ü'}:${i}`;
      const above = (i) => terms[i].parents.filter((parent) => parent < i).map(id);
      const stanzas = terms.map(({ name, indent, gap, remark, idLast }, i) => {
        const line = (tag, value) => `${indent}${tag}:${gap}${value}${remark}`;
        const edges = above(i).map((parent, j) =>
          j ? line('relationship', `part_of ${parent}`) : line('is_a', parent),
        );
        const rest = [line('name', name), 'def: "is_a: T:0" []', '! is_a: T:1', ...edges];
        return ['[Term]', ...(idLast ? [...rest, line('id', id(i))] : [line('id', id(i)), ...rest]), ''];
      });
      const lines = [
        'format-version: 1.2',
        ...stanzas.reverse().flat(),
        '[Typedef]',
        'id: part_of',
        'is_a: T:1',
      ];
      const { value } = await read(lines.join(lineEnd), {}, chunk);
      expect([value.ids.length, value.warnings]).toEqual([terms.length, []]);
      terms.forEach(({ name }, i) => {
        const number = value.index.get(id(i));
        expect(value.names[number]).toBe(name);
        expect(Array.from(rowOf(value.parents, number), (parent) => value.ids[parent])).toEqual(above(i));
      });
    }),
    { seed: 4 },
  );
});

test('a term told in several stanzas is one term, and is obsolete if any of them says so', async () => {
  const stanzas = [
    'A\nname: top',
    'B\nis_a: A',
    'B\nname: low\nalt_id: B2',
    'C\nname: old\nis_a: A',
    'C\nis_obsolete: true\nreplaced_by: B2',
  ];
  const { value } = await read(stanzas.map((text) => `[Term]\nid: ${text}\n`).join(''));
  expect([value.ids, value.names, [...value.parents.items]]).toEqual([['A', 'B'], ['top', 'low'], [0]]);
  expect([...value.obsolete]).toEqual([['C', { name: 'old', replacedBy: [1] }]]);
});
