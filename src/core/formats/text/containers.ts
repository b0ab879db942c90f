import { UserError, type Problem } from '../../errors';
import type { Task } from '../../task';
import { counted, listed } from '../../wording';
import { plainValues, question } from '../reading';
import { readBytes, textSource, type ByteSource } from '../source';
import { refuseForeign } from './foreign';
import { gunzipped } from './gunzip';
import { isLegend } from './legend';
import type { Notes } from './notes';
import { openTar } from './tar';
import { openWorkbook, type Workbook } from './workbook';
import { openZip, type Archive } from './zip';

const START_BYTES = 2048;
const MOST_WRAPPINGS = 4;
const CLUTTER = /(^|\/)(__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$)|\/$/;

/** Text, out of whatever held it. */
export interface Unwrapped {
  source: ByteSource;
  start: Uint8Array;
  workbook?: Workbook;
}

/** The refusal of an archive of several files, with a way to read them all. */
export class SeveralMembers extends UserError {
  constructor(
    problem: Problem,
    readonly members: { names: string[]; each(): AsyncIterable<ByteSource> },
  ) {
    super(problem);
  }
}

async function* eachMember(
  source: ByteSource,
  archive: Archive,
  names: string[],
): AsyncGenerator<ByteSource> {
  if (!archive.inTurn) for (const name of names) yield { ...source, name, open: () => archive.open(name) };
  else for await (const member of archive.inTurn(new Set(names))) yield { ...source, ...member };
}

function chooseMember(source: ByteSource, archive: Archive, notes: Notes): ByteSource {
  const names = archive.members.map(({ name }) => name).filter((name) => !CLUTTER.test(name));
  if (names.length === 0) throw new UserError({ cause: 'This archive is empty.' });
  const choice = { option: 'member', label: 'File in the archive', values: plainValues(names) } as const;
  const name = names.length === 1 ? names[0] : names.find((each) => each === notes.options.member);
  if (name === undefined)
    throw new SeveralMembers(
      question(
        {
          cause: `This archive holds ${counted(names.length, 'file')}: ${listed(names)}.`,
          remedy: 'Choose one.',
        },
        choice,
      ).problem,
      { names, each: () => eachMember(source, archive, names) },
    );
  notes.offer({ ...choice, chosen: name });
  return { ...source, name, open: () => archive.open(name) };
}

async function chooseSheet(source: ByteSource, workbook: Workbook, notes: Notes): Promise<ByteSource> {
  const { sheets } = workbook;
  const names = [...sheets.keys()];
  if (names.length === 0) throw new UserError({ cause: 'This workbook is empty.' });
  notes.options.sheet ||= undefined;
  const first = names.find((name) => !isLegend(name, sheets.get(name) ?? '')) ?? names[0];
  const name = notes.choose('sheet', 'Sheet', plainValues(names), first);
  await workbook.checkFormulas(name, notes);
  if (names.length > 1 && notes.options.sheet === undefined)
    notes.warn(`This workbook has ${names.length} sheets, and only “${name}” was read.`, names);
  return textSource(source.name, sheets.get(name) ?? '');
}

/** Goes by the first bytes, never by the name. */
export async function unwrap(outermost: ByteSource, notes: Notes, task: Task): Promise<Unwrapped> {
  let source = outermost;
  let workbook: Workbook | undefined;
  for (let depth = 0; depth <= MOST_WRAPPINGS; depth++) {
    const start = await readBytes(source, START_BYTES);
    const signature = String.fromCharCode(...start);
    refuseForeign(signature);
    if (signature.startsWith('\x1f\x8b')) source = gunzipped(source);
    else if (/^ustar[\0 ]/.test(signature.slice(257)))
      source = chooseMember(source, await openTar(source), notes);
    else if (signature.startsWith('PK\x03\x04')) {
      const archive = await openZip(source);
      const holds = (path: string): boolean => archive.members.some(({ name }) => name === path);
      if (holds('[Content_Types].xml') && !holds('xl/workbook.xml'))
        throw new UserError({
          cause: 'This is an Office document, but not an .xlsx workbook.',
          remedy: 'Save the table as .xlsx or as plain text, or paste the genes.',
        });
      if (holds('xl/workbook.xml')) workbook = await openWorkbook(source, archive, task);
      source = workbook ? await chooseSheet(source, workbook, notes) : chooseMember(source, archive, notes);
    } else return { source, start, workbook };
  }
  throw new UserError({ cause: 'This file is packed too many times over.', remedy: 'Unpack it first.' });
}
