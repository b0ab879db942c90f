import type { Ontology } from './ontology';
import type { Prose } from './prose';
import { resolveTerm } from './resolve';

export interface TermMatch {
  term: number;
  /** The synonym or old id that matched, where the name did not. */
  through: string;
}

/** Terms whose id, name or synonym holds every word: exact matches first, then the shortest names. */
export function searchTerms(ontology: Ontology, text: string, { synonyms }: Prose = ontology): TermMatch[] {
  const wanted = text.trim().toLowerCase();
  if (!wanted) return [];
  const byId = [text.trim(), wanted.toUpperCase()].flatMap((id) => {
    return resolveTerm(ontology, id).map((term) => ({ term, through: ontology.index.has(id) ? '' : id }));
  });
  if (byId.length > 0) return [...new Map(byId.map((match) => [match.term, match])).values()];

  const words = wanted.split(/\s+/);
  const holds = (candidate: string): boolean => {
    const lower = candidate.toLowerCase();
    return words.every((word) => lower.includes(word));
  };
  const found: (TermMatch & { rank: number })[] = [];
  ontology.names.forEach((name, term) => {
    const through =
      holds(name) || holds(ontology.ids[term])
        ? ''
        : synonyms[term]?.filter(holds).sort((a, b) => a.length - b.length)[0];
    if (through === undefined) return;
    const matched = (through || name).toLowerCase();
    const closeness = matched === wanted ? 0 : (matched.includes(wanted) ? 1 : 3) + (through ? 1 : 0);
    found.push({ term, through, rank: closeness * 1000 + matched.length });
  });
  return found.sort((a, b) => a.rank - b.rank).map(({ term, through }) => ({ term, through }));
}
