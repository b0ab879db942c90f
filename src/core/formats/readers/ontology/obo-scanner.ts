import { UserError } from '../../../errors';
import { NumberList } from '../../../number-list';
import type { Mentions, Stanzas } from '../../../ontology/stanzas';
import { ByteDictionary, ByteLines } from '../../text/byte-dictionary';
import { lineEnd, linesOf } from '../../text/lines';
import { firstWord, plainLines, plainText } from './obo-text';

const TAGS = 'id name namespace is_a relationship alt_id subset replaced_by is_obsolete'.split(' ');
const [ID, NAME, NAMESPACE, IS_A, RELATIONSHIP, ALT_ID, SUBSET, REPLACED_BY, IS_OBSOLETE] = TAGS.keys();
const FIRST_WORDS = ['', 'is_a', 'true'];
const [NOTHING, IS_A_WORD, TRUE] = FIRST_WORDS.keys();
const [SPACE, BANG, COLON, BRACKET, BRACE, LAST_ASCII] = [32, 33, 58, 91, 123, 127];
/** Enough for GO. */
const ROOM = 1 << 17;
const [D, Y] = new TextEncoder().encode('dy');
const TERM = new TextEncoder().encode('[Term]');

class MentionList {
  private readonly stanzas = new NumberList(ROOM);
  private readonly words = new NumberList(ROOM);

  add(stanza: number, word: number): void {
    this.stanzas.push(stanza);
    this.words.push(word);
  }

  finish(): Mentions {
    return { stanza: this.stanzas.finish(), word: this.words.finish() };
  }
}

function afterSpace(bytes: Uint8Array, at: number, end: number): number {
  while (at < end && bytes[at] <= SPACE) at++;
  return at;
}

function afterWord(bytes: Uint8Array, at: number): number {
  while (bytes[at] > SPACE) at++;
  return at;
}

/** def and synonym, which are two lines in five. */
function isProse(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === D ? bytes[at + 3] === COLON : bytes[at + 1] === Y && bytes[at + 7] === COLON;
}

/** Reads an OBO file from its bytes into numbers: a string for each of GO's half a million lines takes four times as long. */
export class OboScanner {
  /** The tags above the first stanza, with their values. */
  readonly header: [tag: string, value: string][] = [];
  private readonly tags = new ByteDictionary(6, TAGS);
  private readonly words = new ByteDictionary(16, FIRST_WORDS);
  private readonly nameTexts = new ByteLines(1 << 22);
  /** The stanza of each of those. */
  private readonly named = new NumberList(ROOM);
  private readonly ids = new NumberList(ROOM);
  private readonly namespaces = new NumberList(ROOM);
  private readonly parents = new MentionList();
  private readonly relations = new NumberList(ROOM);
  private readonly altIds = new MentionList();
  private readonly replacedBy = new MentionList();
  private readonly subsets = new MentionList();
  private readonly obsolete = new NumberList(ROOM);
  private within: 'header' | 'term' | 'other' = 'header';
  private id = NOTHING;
  private namespace = NOTHING;
  private defaultNamespace = NOTHING;
  private line = 0;
  private stanzaLine = 0;
  /** The latest line, if that had no tag. */
  private brokenLine = 0;

  constructor(private readonly decode: (bytes: Uint8Array) => string) {}

  /** `bytes` are whole lines. */
  scan(bytes: Uint8Array): void {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let at = 0; at < bytes.length;) {
      const end = lineEnd(view, at);
      const start = afterSpace(bytes, at, end);
      this.line++;
      if (bytes[start] > LAST_ASCII) this.readWithoutOddSpaces(bytes.subarray(start, end));
      else if (start < end) this.readLine(bytes, start, end);
      at = end + 1;
    }
  }

  finish(): Stanzas {
    this.closeStanza();
    if (this.brokenLine > 0)
      throw new UserError({
        place: `line ${this.brokenLine}`,
        cause: 'The last line is cut short: the file is truncated.',
        remedy: 'Download it again.',
      });
    const texts = plainLines(this.decode(this.nameTexts.bytes()));
    const named = this.named.finish();
    const names = new Array<string>(this.ids.length).fill('');
    for (let i = 0; i < named.length; i++) names[named[i]] = texts[i];
    return {
      words: linesOf(this.decode(this.words.bytes())),
      ids: this.ids.finish(),
      names,
      namespaces: this.namespaces.finish(),
      parents: { ...this.parents.finish(), relation: this.relations.finish() },
      altIds: this.altIds.finish(),
      replacedBy: this.replacedBy.finish(),
      subsets: this.subsets.finish(),
      obsolete: this.obsolete.finish(),
    };
  }

  private readWithoutOddSpaces(line: Uint8Array): void {
    const bytes = new TextEncoder().encode(`${this.decode(line).trim()}\n`);
    if (bytes.length > 1) this.readLine(bytes, 0, bytes.length - 1);
  }

  private readLine(bytes: Uint8Array, start: number, end: number): void {
    if (bytes[start] === BANG) return;
    this.brokenLine = 0;
    if (bytes[start] === BRACKET) return this.openStanza(bytes, start);
    if (this.within === 'term' && end - start > 8 && isProse(bytes, start)) return;
    let colon = start;
    while (colon < end && bytes[colon] !== COLON) colon++;
    if (colon === end) {
      if (!this.decode(bytes.subarray(start, end)).startsWith('```')) this.brokenLine = this.line;
    } else if (this.within === 'term') {
      const tag = this.tags.codeOf(bytes, start, colon);
      if (tag < TAGS.length) this.readTag(tag, bytes, afterSpace(bytes, colon + 1, end), end);
    } else if (this.within === 'header') {
      const tag = this.decode(bytes.subarray(start, colon));
      const value = this.decode(bytes.subarray(colon + 1, end)).trim();
      this.header.push([tag, value]);
      if (tag === 'default-namespace') this.defaultNamespace = this.words.codeOfText(plainText(value));
    }
  }

  private readTag(tag: number, bytes: Uint8Array, start: number, end: number): void {
    const stanza = this.ids.length;
    if (tag === NAME) {
      this.named.push(stanza);
      return this.nameTexts.add(bytes, start, end);
    }
    const word = this.wordAt(bytes, start);
    if (tag === IS_A || tag === RELATIONSHIP) {
      const relation = tag === IS_A ? IS_A_WORD : word;
      this.relations.push(
        this.isConditional(bytes, start, end) ? this.words.codeOfText('conditional (gci)') : relation,
      );
      this.parents.add(
        stanza,
        tag === IS_A ? word : this.wordAt(bytes, afterSpace(bytes, afterWord(bytes, start), end)),
      );
    } else if (tag === ID) this.id = word;
    else if (tag === NAMESPACE) this.namespace = word;
    else if (tag === IS_OBSOLETE) {
      if (word === TRUE) this.obsolete.push(stanza);
    } else if (tag === ALT_ID) this.altIds.add(stanza, word);
    else if (tag === SUBSET) this.subsets.add(stanza, word);
    else if (tag === REPLACED_BY) this.replacedBy.add(stanza, word);
  }

  /** An edge with a gci_ modifier holds only in some taxon or stage. */
  private isConditional(bytes: Uint8Array, start: number, end: number): boolean {
    let at = start;
    while (at < end && bytes[at] !== BRACE && bytes[at] !== BANG) at++;
    return bytes[at] === BRACE && /[{,]\s*gci_/.test(this.decode(bytes.subarray(at, end)));
  }

  private wordAt(bytes: Uint8Array, start: number): number {
    let end = start;
    let signs = 0;
    while (bytes[end] > SPACE) signs |= bytes[end++];
    // Beyond ASCII, different bytes can be the same word.
    return signs > LAST_ASCII
      ? this.words.codeOfText(firstWord(this.decode(bytes.subarray(start, end)).trim()))
      : this.words.codeOf(bytes, start, end);
  }

  private openStanza(bytes: Uint8Array, start: number): void {
    this.closeStanza();
    let matched = 0;
    while (matched < TERM.length && bytes[start + matched] === TERM[matched]) matched++;
    this.within = matched === TERM.length ? 'term' : 'other';
    this.stanzaLine = this.line;
    this.id = NOTHING;
    this.namespace = this.defaultNamespace;
  }

  private closeStanza(): void {
    if (this.within !== 'term') return;
    if (this.id === NOTHING)
      throw new UserError({
        place: `line ${this.stanzaLine}`,
        cause: 'This term has no id.',
        remedy: 'The file may be truncated: download it again.',
      });
    this.ids.push(this.id);
    this.namespaces.push(this.namespace);
  }
}
