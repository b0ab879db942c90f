import { expect } from 'vitest';
import { buildOntology } from '../../src/core/ontology/build';
import { resolveAnnotation } from '../../src/core/ontology/resolve';
import { cellAt, numberColumn, rowCount } from '../../src/core/table';
import { dataPath, readText, readTsv } from './files';

const once = (make) => {
  let value;
  return () => (value ??= make());
};

/** Rows of gene, term and, if wanted, evidence. */
export function annotationOf(rows) {
  const [genes, terms, labels] = [new Map(), new Map(), new Map()];
  const code = (names, name) => names.get(name) ?? names.set(name, names.size).size - 1;
  const geneOf = Uint32Array.from(rows, (row) => code(genes, row[0]));
  const termOf = Uint32Array.from(rows, (row) => code(terms, row[1]));
  const codes = Uint32Array.from(rows, (row) => code(labels, row[2] ?? ''));
  return {
    genes: [...genes.keys()],
    terms: [...terms.keys()],
    termNames: [...terms.keys()].fill(''),
    geneOf,
    termOf,
    evidence: { labels: [...labels.keys()], codes },
  };
}

/** From terms as plain objects, without the product's reader. */
export function ontologyFrom(records) {
  const words = new Map([['', 0]]);
  const number = (word) => words.get(word) ?? words.set(word, words.size).get(word);
  const mentions = (wordsOf) => ({
    stanza: new Uint32Array(records.flatMap((record, i) => (wordsOf(record) ?? []).map(() => i))),
    word: new Uint32Array(records.flatMap((record) => wordsOf(record) ?? []).map(number)),
  });
  const stanzas = {
    ids: new Uint32Array(records.map(({ id }) => number(id))),
    names: records.map(({ name }) => name),
    namespaces: new Uint32Array(records.map(({ namespace }) => number(namespace))),
    parents: {
      ...mentions(({ edges }) => edges.map(({ parent }) => parent)),
      relation: mentions(({ edges }) => edges.map(({ relation }) => relation)).word,
    },
    altIds: mentions(({ altIds }) => altIds),
    replacedBy: mentions(({ replacedBy }) => replacedBy),
    subsets: mentions(({ subsets }) => subsets),
    obsolete: mentions(({ obsolete }) => (obsolete ? [''] : [])).stanza,
  };
  const ontology = buildOntology({ ...stanzas, words: [...words.keys()] });
  for (const { id, synonyms } of records) if (synonyms) ontology.synonyms[ontology.index.get(id)] = synonyms;
  return ontology;
}

/** From `{ child: 'parent part_of:other' }`. */
export function ontologyOf(parents, more = {}) {
  return ontologyFrom(
    Object.entries(parents).map(([id, edges]) => ({
      id,
      name: `term ${id}`,
      namespace: '',
      edges: edges
        .split(' ')
        .filter(Boolean)
        .map((edge) => ({
          relation: edge.includes(':') ? edge.split(':')[0] : 'is_a',
          parent: edge.split(':').at(-1),
        })),
      ...more[id],
    })),
  );
}

export const geneOntology = once(() =>
  ontologyFrom(
    readText(dataPath('go-basic.obo.gz'))
      .split('[Term]')
      .slice(1)
      .map((stanza) => ({
        id: /^id: (.*)/m.exec(stanza)[1],
        name: /^name: (.*)/m.exec(stanza)[1],
        namespace: /^namespace: (.*)/m.exec(stanza)?.[1] ?? '',
        obsolete: stanza.includes('is_obsolete: true'),
        edges: [...stanza.matchAll(/^(?:(is_a):|relationship: (\S+)) (\S+)/gm)].map((match) => ({
          relation: match[1] ?? match[2],
          parent: match[3],
        })),
      })),
  ),
);

export const annotationAt = (path) =>
  annotationOf(
    readText(path)
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split('\t')),
  );

export const humanGo = once(() =>
  resolveAnnotation(annotationAt(dataPath('human.go.tsv.gz')), geneOntology()),
);

/** A table with the list that a rule such as "adj.P.Val <= 0.01 & logFC > 0" chooses from it. */
export function studyOf(path, rule = '') {
  const rows = readTsv(path);
  const signs = { '<=': (a, b) => a <= b, '<': (a, b) => a < b, '>': (a, b) => a > b };
  const conditions = rule ? rule.split(' & ').map((part) => part.split(' ')) : [];
  const chosen = rows.filter((row) =>
    conditions.every(([name, sign, value]) => signs[sign](+row[name], +value)),
  );
  const genes = rows.map((row) => row.gene);
  const names = Object.keys(rows[0]).filter((name) => !Number.isNaN(+rows[0][name]));
  const column = (name) =>
    numberColumn(
      name,
      'number',
      Float64Array.from(rows, (row) => +row[name]),
    );
  return {
    list: { name: 'list', genes: chosen.map((row) => row.gene), universe: genes },
    table: { genes, columns: names.map(column), roles: {} },
  };
}

export const objectsOf = (table) =>
  Array.from({ length: rowCount(table) }, (_, row) =>
    Object.fromEntries(table.columns.map((column) => [column.name, cellAt(column, row)])),
  );

const numberOf = (text) => (text === 'Inf' ? Infinity : Number(text));

export function isClose(actual, wanted, relative, absolute = 0) {
  return Object.is(actual, wanted) || Math.abs(actual - wanted) <= relative * Math.abs(wanted) + absolute;
}

/** Fails with the first rows of `reference` whose column differs from that of the same term in `rows`. */
export function expectColumn(rows, name, reference, referenceName, relative, absolute = 0) {
  const byTerm = new Map(rows.map((row) => [row.term, row]));
  const misses = reference
    .map((row) => [name, Object.values(row)[0], numberOf(row[referenceName])])
    .map(([, term, wanted]) => ({ name, term, wanted, actual: byTerm.get(term)?.[name] }))
    .filter(({ actual, wanted }) => !isClose(actual, wanted, relative, absolute));
  expect(reference.length).toBeGreaterThan(0);
  expect(misses.slice(0, 5), `${misses.length} misses`).toEqual([]);
}
