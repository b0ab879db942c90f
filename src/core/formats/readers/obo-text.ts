import type { Ontology } from '../../ontology/ontology';
import { decode, NEWLINE } from '../text/lines';

const ESCAPES: Record<string, string> = { n: ' ', t: ' ', W: ' ' };

function unescaped(text: string): string {
  return text.includes('\\') ? text.replace(/\\(.)/g, (_, sign: string) => ESCAPES[sign] ?? sign) : text;
}

export function firstWord(value: string): string {
  const end = value.indexOf(' ');
  return end < 0 ? value : value.slice(0, end);
}

/** Without the trailing {modifiers} and ! comment. */
export function plainText(value: string): string {
  return unescaped(
    /[!}]/.test(value)
      ? value
          .replace(/\s!(\s.*)?$/, '')
          .replace(/\s\{[^{}=]*=[^{}]*\}$/, '')
          .trim()
      : value,
  );
}

export function quotedText(value: string): string {
  const start = value.indexOf('"') + 1;
  let end = value.indexOf('"', start);
  if (value[end - 1] === '\\')
    for (end = start; end < value.length && value[end] !== '"'; end++) if (value[end] === '\\') end++;
  return unescaped(value.slice(start, end < 0 ? undefined : end));
}

const [D, E, F, S, Y] = new TextEncoder().encode('defsy');

/** The block with its def and synonym lines emptied. */
export function withoutProse(bytes: Uint8Array, into: Uint8Array): Uint8Array {
  let length = 0;
  for (let at = 0; at < bytes.length;) {
    const isProse =
      bytes[at] === D
        ? bytes[at + 1] === E && bytes[at + 2] === F && bytes[at + 3] === 58
        : bytes[at] === S && bytes[at + 1] === Y;
    if (isProse) at = bytes.indexOf(NEWLINE, at);
    while ((into[length++] = bytes[at++]) !== NEWLINE);
  }
  return into.subarray(0, length);
}

/** Two thirds of GO's text, which no test needs: they are read when someone first looks at them. */
export function withProse(ontology: Ontology, blocks: Uint8Array[]): Ontology {
  let prose: Pick<Ontology, 'definitions' | 'synonyms'> | undefined;
  const read = (): NonNullable<typeof prose> => {
    const { definitions, synonyms, index } = ontology;
    let term: number | undefined;
    for (const block of blocks.splice(0))
      for (const [, tag, value] of decode(block, () => {}).matchAll(/^[ \t]*(id|def|\w*synonym):(.*)/gm)) {
        if (tag === 'id') term = index.get(firstWord(value.trim()));
        else if (term !== undefined && tag === 'def') definitions[term] = quotedText(value);
        else if (term !== undefined) (synonyms[term] ??= []).push(quotedText(value));
      }
    return { definitions, synonyms };
  };
  return {
    ...ontology,
    get definitions() {
      return (prose ??= read()).definitions;
    },
    get synonyms() {
      return (prose ??= read()).synonyms;
    },
  };
}
