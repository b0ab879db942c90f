import type { Ontology } from '../../../ontology/ontology';
import { decode, linesOf } from '../../text/lines';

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

/** `plainText` of every line, unless one search through all shows that none needs it. */
export function plainLines(text: string): string[] {
  const lines = linesOf(text);
  return /[!}\\]| \n|[^\n -~]/.test(text) ? lines.map((line) => plainText(line.trim())) : lines;
}

export function quotedText(value: string): string {
  const start = value.indexOf('"') + 1;
  let end = value.indexOf('"', start);
  if (value[end - 1] === '\\')
    for (end = start; end < value.length && value[end] !== '"'; end++) if (value[end] === '\\') end++;
  return unescaped(value.slice(start, end < 0 ? undefined : end));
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
