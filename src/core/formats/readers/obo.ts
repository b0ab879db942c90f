import { UserError } from '../../errors';
import { buildOntology, type OntologyHeader, type TermRecord } from '../../ontology/build';
import { textColumn } from '../../table';
import type { Format } from '../format';
import { PREVIEW_ROWS } from '../reading';
import { firstWord, plainText, quotedText, withoutProse, withProse } from './obo-text';

function addTag(term: TermRecord, tag: string, value: string): void {
  if (tag === 'is_a') term.edges.push({ relation: 'is_a', parent: firstWord(value) });
  else if (tag === 'id') term.id = firstWord(value);
  else if (tag === 'name') term.name = plainText(value);
  else if (tag === 'namespace') term.namespace = firstWord(value);
  else if (tag === 'relationship') {
    const relation = firstWord(value);
    term.edges.push({
      relation: RELATION_IDS.get(relation) ?? relation,
      parent: firstWord(value.slice(relation.length).trimStart()),
    });
  } else if (tag === 'alt_id') (term.altIds ??= []).push(firstWord(value));
  else if (tag === 'subset') (term.subsets ??= []).push(firstWord(value));
  else if (tag === 'replaced_by') (term.replacedBy ??= []).push(firstWord(value));
  else if (tag === 'is_obsolete') term.obsolete = firstWord(value) === 'true';
}

/** Files converted from OWL may give a relation's id for its name. */
const RELATION_IDS = new Map([
  ['BFO:0000050', 'part_of'],
  ['OBO_REL:part_of', 'part_of'],
  ['RO:0002211', 'regulates'],
  ['RO:0002212', 'negatively_regulates'],
  ['RO:0002213', 'positively_regulates'],
]);

export const obo: Format<'ontology'> = {
  kind: 'ontology',
  recognises: ({ head }) =>
    head.some((line, i) => line.trim() === '[Term]' || (i < 20 && line.startsWith('format-version:'))),
  async read(file) {
    const records: TermRecord[] = [];
    const stated = new Map<string, string>();
    const subsets: OntologyHeader['subsets'] = [];
    let term: TermRecord | undefined;
    let [inHeader, stanzaLine, brokenLine] = [true, 0, 0];
    const close = (): void => {
      if (term?.id === '')
        throw new UserError({
          place: `line ${stanzaLine}`,
          cause: 'This term has no id.',
          remedy: 'The file may be truncated: download it again.',
        });
    };
    const readLine = (raw: string, line: number): void => {
      const text = raw.trim();
      if (text === '' || text[0] === '!') return;
      brokenLine = 0;
      if (text[0] === '[') {
        close();
        [inHeader, stanzaLine] = [false, line];
        term = text.startsWith('[Term]')
          ? { id: '', name: '', namespace: stated.get('default-namespace') ?? '', edges: [] }
          : undefined;
        if (term) records.push(term);
        return;
      }
      const colon = text.indexOf(':');
      if (colon < 0) return void (brokenLine = text.startsWith('```') ? 0 : line);
      const tag = text.slice(0, colon);
      const value = text.slice(colon + 1).trimStart();
      if (term) addTag(term, tag, value);
      else if (tag === 'subsetdef') subsets.push({ id: firstWord(value), description: quotedText(value) });
      else if (inHeader) stated.set(tag, plainText(value));
    };
    const blocks: Uint8Array[] = [];
    let [line, scratch] = [1, new Uint8Array(0)];
    for await (const bytes of file.blocks()) {
      blocks.push(bytes);
      if (scratch.length < bytes.length) scratch = new Uint8Array(2 * bytes.length);
      const block = file.decode(withoutProse(bytes, scratch));
      for (let start = 0, end; (end = block.indexOf('\n', start)) >= 0; start = end + 1, line++)
        if (end > start) readLine(block.slice(start, end), line);
    }
    close();
    if (brokenLine > 0)
      throw new UserError({
        place: `line ${brokenLine}`,
        cause: 'The last line is cut short: the file is truncated.',
        remedy: 'Download it again.',
      });
    if (records.length === 0)
      throw new UserError({
        cause: 'The ontology is empty: it has no [Term].',
        remedy: 'Download it again.',
      });
    await file.task.checkpoint();
    const value = buildOntology(records, {
      name: stated.get('ontology'),
      dataVersion: stated.get('data-version') ?? stated.get('date'),
      subsets,
    });
    file.notes.warnings.push(...value.warnings);
    const shown = records.slice(0, PREVIEW_ROWS);
    const columns = [
      textColumn(
        'id',
        shown.map(({ id }) => id),
      ),
      textColumn(
        'name',
        shown.map(({ name }) => name),
      ),
      textColumn(
        'namespace',
        shown.map(({ namespace }) => namespace),
      ),
      textColumn(
        'parents',
        shown.map(({ edges, obsolete }) =>
          obsolete ? 'obsolete' : edges.map(({ relation, parent }) => `${relation} ${parent}`).join(', '),
        ),
      ),
    ];
    const obsolete = new Set(records.filter((record) => record.obsolete).map(({ id }) => id)).size;
    return {
      dialect: `OBO ${stated.get('format-version') ?? ''}`.trim(),
      value: withProse(value, blocks),
      summary: { terms: value.ids.length, obsolete },
      preview: { columns },
    };
  },
};
