import { withoutSuffix } from '../genes/translate';
import { shortName, type Organism } from './organism';
import { listedOrganisms } from './organisms';

export interface Guess {
  /** The likeliest first. */
  organisms: Organism[];
  /** One of the ids that tell. */
  example: string;
  /** Symbols only hint: many organisms write them alike. */
  by: 'ids' | 'symbols';
}

const SAMPLE = 600;
const STYLES = new Map([
  ['upper', /^(?!.*\d{5})[A-Z][A-Z\d]{1,9}(-[A-Z\d]+)?$/],
  ['capitalised', /^(?!.*\d{5})[A-Z]\d?[a-z][a-z\d]{0,8}(-[A-Za-z\d]+)?$/],
]);

/** An id, without its transcript suffix, and the parts of a joined one. */
function formsOf(id: string): string[] {
  return [...new Set([id, ...withoutSuffix(id), ...id.split(/[|_:\s]/)])];
}

/** By the form of most ids, or else by the letter case of most symbols. */
export function guessOrganism(all: readonly string[]): Guess | undefined {
  const stride = Math.ceil(all.length / SAMPLE);
  const ids = all.filter((_, i) => i % stride === 0);
  const forms = ids.map(formsOf);
  const byIds = listedOrganisms().flatMap((organism) => {
    const { idPattern } = organism;
    const found = idPattern ? ids.filter((_, i) => forms[i].some((form) => idPattern.test(form))) : [];
    return found.length > 0 ? { organisms: [organism], found, by: 'ids' as const } : [];
  });
  const taken = new Set(byIds.flatMap(({ found }) => found));
  const bySymbols = [...STYLES].map(([style, pattern]) => ({
    organisms: listedOrganisms().filter(({ symbols }) => symbols === style),
    found: ids.filter((id) => !taken.has(id) && pattern.test(id.split('|')[0])),
    by: 'symbols' as const,
  }));
  const [form, style] = [byIds, bySymbols].map((each) =>
    each.toSorted((a, b) => b.found.length - a.found.length).at(0),
  );
  // In a mixed list, a few ids of a telling form outweigh the symbols.
  const told = (form?.found.length ?? 0) + (style?.found.length ?? 0);
  const best = form && form.found.length >= told / 5 ? form : style;
  if (!best || told < ids.length * 0.4 || told === 0) return undefined;
  return { organisms: best.organisms, example: best.found[0], by: best.by };
}

/** Such as "mouse or rat". */
export const guessWords = ({ organisms }: Guess): string => organisms.map(shortName).join(' or ');

/**
 * Whether ids seem to be of another organism than this. Symbols speak only against an organism that is known
 * to write its own differently.
 */
export function speaksAgainst(guess: Guess | undefined, { taxon, symbols }: Organism): guess is Guess {
  if (!guess || guess.organisms.some((organism) => organism.taxon === taxon)) return false;
  return guess.by === 'ids' || Boolean(symbols);
}
