import { addTo } from '../../core/indices';
import { listed } from '../../core/wording';

/** What an input or step says for itself. A step's `describe` explains the line breaks and tabs in `text`. */
export interface Account {
  kind: string;
  text: string;
  /** The names of its sources, as they stand in the text. */
  names: string[];
}

const PROPER = /^(?:Pearson|Spearman|P-|[A-Z]{2})/;
const inSentence = (text: string): string =>
  PROPER.test(text) ? text : text[0].toLowerCase() + text.slice(1);

/** A sentence about one source that ends with its result in brackets, taken apart. */
function patternOf({
  kind,
  text,
  names,
}: Account): { key: string; name: string; result: string } | undefined {
  const [, start, result] = /^([^\n\t]*) \(([^()]*)\)\.$/.exec(text) ?? [];
  const [name] = names;
  if (!start || new Set(names).size !== 1 || start.split(name).length !== 2) return undefined;
  return { key: JSON.stringify([kind, ...start.split(name)]), name, result };
}

/** Neighbours that differ only in their source and result become one sentence. */
function merged(accounts: Account[]): Account[] {
  const runs: Account[][] = [];
  for (const account of accounts) {
    const [last, key] = [runs.at(-1), patternOf(account)?.key];
    if (last && key && key === patternOf(last[0])?.key) last.push(account);
    else runs.push([account]);
  }
  return runs.map((run) => {
    const patterns = run.flatMap((account) => patternOf(account) ?? []);
    if (patterns.length < 2) return run[0];
    const [, before, after] = JSON.parse(patterns[0].key) as string[];
    const results = patterns.map(({ name, result }) =>
      result.includes(':') ? result : `${name}: ${result}`,
    );
    const sources = listed([...new Set(patterns.map(({ name }) => name))], Infinity);
    return { ...run[0], text: `${before}each of ${sources}${after} (${results.join('; ')}).` };
  });
}

/** The accounts of one stage as a paragraph. `told` holds what earlier paragraphs have said. */
export function paragraphOf(given: Account[], told: Set<string>): string {
  const accounts = merged(given.filter(({ text }) => text));
  const details = (account: Account): string[] =>
    account.text.split('\n').flatMap((part) => part.split('\t').slice(1));
  const byKind = new Map<string, Account[]>();
  for (const account of accounts) addTo(byKind, account.kind, account);
  const sentences = accounts.flatMap((account) => {
    const alike = byKind.get(account.kind) as Account[];
    // A detail that only some of them share is repeated, or a reader could not tell whose it is.
    const common = details(account).filter(
      (detail) => alike.length > 1 && alike.every((other) => details(other).includes(detail)),
    );
    const own = account.text.split('\n').flatMap((part) => {
      const isNew = !told.has(part);
      told.add(part);
      return isNew ? part.split('\t').filter((piece) => !common.includes(piece)) : [];
    });
    const each = alike.length === 2 ? 'In both cases' : `In all ${alike.length} cases`;
    const last = account === alike.at(-1) ? common : [];
    return [...own, ...last.map((detail, i) => (i === 0 ? `${each}, ${inSentence(detail)}` : detail))];
  });
  return sentences.filter(Boolean).join(' ');
}
