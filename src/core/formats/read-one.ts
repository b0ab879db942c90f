import { UserError } from '../errors';
import type { Task } from '../task';
import type { Format } from './format';
import { FORMATS } from './formats';
import { KIND_TITLES, type FileKind } from './kinds';
import { doubtWarning, type Reading, type ReadOptions, type ReadProblem } from './reading';
import type { ByteSource } from './source';
import { SeveralMembers } from './text/containers';
import { Notes } from './text/notes';
import { TextFile } from './text/text-file';

/** Kinds that share a value, so that the formats of one serve the other. */
const TWINS: Partial<Record<FileKind, FileKind>> = { annotation: 'gene-sets', 'gene-sets': 'annotation' };

function formatOf(file: TextFile, kind: FileKind | undefined): Format {
  const own = FORMATS.filter((format) => !kind || format.kind === kind || format.kind === TWINS[kind]);
  const format =
    own.find((each) => each.recognises(file)) ?? own.find((each) => each.general && each.kind === kind);
  if (format) return format;
  // Offers the separators, and says so if there are no rows.
  file.useLayout();
  throw new UserError(
    kind
      ? {
          cause: `This file is not of the kind “${KIND_TITLES[kind]}”.`,
          remedy: 'Choose another kind, or another file.',
        }
      : { cause: 'It is not clear what this file holds.', remedy: 'Say what kind of file it is.' },
  );
}

async function withFile<T>(
  source: ByteSource,
  options: ReadOptions,
  task: Task,
  use: (file: TextFile, format: Format) => Promise<T>,
): Promise<T> {
  const notes = new Notes({ ...options });
  let file: TextFile | undefined;
  try {
    file = await TextFile.open(source, notes, task);
    return await use(file, formatOf(file, options.kind));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    for (const choice of (error.problem as ReadProblem).choices ?? []) notes.offer(choice);
    const excerpt = file?.head.slice(0, 8).map((line) => line.slice(0, 200));
    const problem: ReadProblem = { ...error.problem, file: source.name, choices: notes.choices, excerpt };
    throw error instanceof SeveralMembers
      ? new SeveralMembers(problem, error.members)
      : new UserError(problem);
  }
}

/** Of an archive, one member is read. */
export function readOneFile(source: ByteSource, options: ReadOptions, task: Task): Promise<Reading> {
  return withFile(source, options, task, async (file, format) => {
    const parsed = await format.read(file);
    const { warnings, doubts, columns, choices } = file.notes;
    return {
      kind: options.kind ?? format.kind,
      ...parsed,
      sure: doubts.length === 0,
      doubts,
      columns,
      warnings: [...doubts.map(doubtWarning), ...warnings],
      choices,
    } as Reading;
  });
}

/** From the first lines alone. */
export function recogniseOneFile(source: ByteSource, options: ReadOptions, task: Task): Promise<FileKind> {
  return withFile(source, options, task, async (_, format) => options.kind ?? format.kind);
}

/** The first whole lines of a file, and the headings of its columns: '' where it has no header. */
export async function readHead(
  source: ByteSource,
  task: Task,
): Promise<{ lines: string[]; columns: string[] }> {
  const { head, layout } = await TextFile.open(source, new Notes({}), task);
  return { lines: head, columns: layout.columns.map(({ name }) => (layout.hasHeader ? name : '')) };
}
