import { addTo } from '../indices';
import type { Ontology } from './ontology';
import type { Mentions, Stanzas } from './stanzas';
import { MAX_DEPTH } from './term-order';

/** For the id of each term, the words that its stanzas name. */
function wordsById({ stanza, word }: Mentions, ids: Uint32Array): Map<number, number[]> {
  const found = new Map<number, number[]>();
  for (let i = 0; i < word.length; i++) addTo(found, ids[stanza[i]], word[i]);
  return found;
}

/** Follows each chain of replacements to its live terms. `termOf` is a word's live term, or -1. */
export function obsoleteTerms(
  stanzas: Stanzas,
  isRetired: Uint8Array,
  termOf: Int32Array,
): Ontology['obsolete'] {
  const { words, ids, names, altIds } = stanzas;
  const successors = wordsById(stanzas.replacedBy, ids);
  const replacements = (id: number): number[] => {
    if (!successors.has(id)) return [];
    const chain = new Set(successors.get(id));
    for (const word of chain) {
      if (chain.size > MAX_DEPTH) break;
      if (isRetired[word]) for (const next of successors.get(word) ?? []) chain.add(next);
    }
    return [...new Set([...chain].map((word) => termOf[word]))].filter((term) => term >= 0);
  };
  const obsolete: Ontology['obsolete'] = new Map();
  for (let stanza = 0; stanza < ids.length; stanza++) {
    const id = ids[stanza];
    if (isRetired[id] && !obsolete.get(words[id])?.name)
      obsolete.set(words[id], { name: names[stanza], replacedBy: replacements(id) });
  }
  for (let i = 0; i < altIds.word.length; i++) {
    const id = ids[altIds.stanza[i]];
    const term = isRetired[id] && obsolete.get(words[id]);
    if (term) obsolete.set(words[altIds.word[i]], term);
  }
  return obsolete;
}
