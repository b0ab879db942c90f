import { UserError } from '../../../errors';
import { buildOntology } from '../../../ontology/build';
import type { Stanzas } from '../../../ontology/stanzas';
import { textColumn, textsOf, type Table } from '../../../table';
import type { Format } from '../../format';
import { PREVIEW_ROWS } from '../../reading';
import { OboScanner } from './obo-scanner';
import { firstWord, plainText, quotedText, withProse } from './obo-text';

function previewOf({ words, ids, names, namespaces, parents, obsolete }: Stanzas): Table {
  const wordsOf = (codes: Uint32Array): string[] =>
    Array.from(codes.subarray(0, PREVIEW_ROWS), (word) => words[word]);
  const above = wordsOf(ids).map((): string[] => []);
  for (let i = 0; parents.stanza[i] < above.length; i++)
    above[parents.stanza[i]].push(`${words[parents.relation[i]]} ${words[parents.word[i]]}`);
  return {
    columns: [
      textColumn('id', wordsOf(ids)),
      textColumn('name', names.slice(0, PREVIEW_ROWS)),
      textColumn('namespace', wordsOf(namespaces)),
      textsOf(above, 'parents', (edges, stanza) =>
        obsolete.includes(stanza) ? 'obsolete' : edges.join(', '),
      ),
    ],
  };
}

export const obo: Format<'ontology'> = {
  kind: 'ontology',
  recognises: ({ head }) =>
    head.some((line, i) => line.trim() === '[Term]' || (i < 20 && line.startsWith('format-version:'))),
  async read(file) {
    const scanner = new OboScanner((bytes) => file.decode(bytes));
    const blocks: Uint8Array[] = [];
    for await (const bytes of file.blocks()) {
      blocks.push(bytes);
      scanner.scan(bytes);
    }
    const stanzas = scanner.finish();
    if (stanzas.ids.length === 0)
      throw new UserError({
        cause: 'The ontology is empty: it has no [Term].',
        remedy: 'Download it again.',
      });
    await file.task.checkpoint();
    const stated = new Map(scanner.header.map(([tag, value]) => [tag, plainText(value)]));
    const value = buildOntology(stanzas, {
      name: stated.get('ontology'),
      dataVersion: stated.get('data-version') ?? stated.get('date'),
      subsets: scanner.header
        .filter(([tag]) => tag === 'subsetdef')
        .map(([, text]) => ({ id: firstWord(text), description: quotedText(text) })),
    });
    file.notes.warnings.push(...value.warnings);
    const obsolete = new Set(stanzas.obsolete.map((stanza) => stanzas.ids[stanza])).size;
    return {
      dialect: `OBO ${stated.get('format-version') ?? ''}`.trim(),
      value: withProse(value, blocks),
      summary: { terms: value.ids.length, obsolete },
      preview: previewOf(stanzas),
    };
  },
};
