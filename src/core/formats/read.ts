import { UserError } from '../errors';
import type { Task } from '../task';
import type { FileKind } from './kinds';
import { readOneFile, recogniseOneFile } from './read-one';
import type { Reading, ReadOptions } from './reading';
import { sortFiles, type Sorted } from './sample-files/choose';
import { joinSampleFiles } from './sample-files/join';
import type { ByteSource } from './source';
import { SeveralMembers } from './text/containers';

export type { Reading, ReadOptions } from './reading';

/** An archive of several files is refused, unless they are one sample each. */
async function samplesOfArchive(
  error: unknown,
  { kind, member }: ReadOptions,
  task: Task,
): Promise<SeveralMembers & Sorted> {
  if (!(error instanceof SeveralMembers) || member !== undefined || (kind ?? 'expression') !== 'expression')
    throw error;
  const sorted = await sortFiles(error.members.each(), task);
  if (sorted.samples.length === 0) throw error;
  return Object.assign(error, sorted);
}

async function readSamples(name: string, error: unknown, options: ReadOptions, task: Task): Promise<Reading> {
  const { members, samples, others } = await samplesOfArchive(error, options, task);
  async function* sources(): AsyncGenerator<ByteSource> {
    let place = 0;
    for await (const source of members.each()) if (samples.includes(place++)) yield source;
  }
  const unread = others.map((place) => members.names[place]);
  return joinSampleFiles(sources(), options, task, unread).catch((failure: unknown) => {
    throw failure instanceof UserError ? new UserError({ ...failure.problem, file: name }) : failure;
  });
}

/** Reads any file that GeneTrawl knows. A failure is a `UserError` whose problem is a `ReadProblem`. */
export async function readFile(source: ByteSource, options: ReadOptions, task: Task): Promise<Reading> {
  const reading = await readOneFile(source, options, task).catch((error: unknown) =>
    readSamples(source.name, error, options, task),
  );
  return withScale(reading, options.scale);
}

/** With the scale that the user has given a matrix. */
export function withScale(reading: Reading, scale: ReadOptions['scale']): Reading {
  return reading.kind === 'expression' && scale
    ? { ...reading, value: { ...reading.value, scale } }
    : reading;
}

/** From the first lines alone. */
export function recogniseKind(source: ByteSource, options: ReadOptions, task: Task): Promise<FileKind> {
  return recogniseOneFile(source, options, task).catch(async (error: unknown) => {
    await samplesOfArchive(error, options, task);
    return 'expression' as const;
  });
}

/** The members of an archive of samples that are something else, such as its sample table. */
export function membersBesideSamples(source: ByteSource, task: Task): Promise<string[]> {
  return recogniseOneFile(source, {}, task).then(
    () => [],
    async (error: unknown) => {
      const { members, others } = await samplesOfArchive(error, {}, task);
      return others.map((place) => members.names[place]);
    },
  );
}

export function readAs<K extends FileKind>(source: ByteSource, kind: K, task: Task): Promise<Reading<K>> {
  return readFile(source, { kind }, task) as Promise<Reading<K>>;
}
