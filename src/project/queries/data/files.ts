import type { FileKind } from '../../../core/formats/kinds';
import { recogniseKind, type Reading, type ReadOptions } from '../../../core/formats/read';
import type { Context } from '../../context';
import type { NamedBlob } from '../projects';

export type FileReport = Omit<Reading, 'value'> & { version: string };

/** How an input was read: all but its value, which stays in the worker. */
async function fileReport(context: Context, { id }: { id: string }): Promise<FileReport> {
  const reading = (await context.result(id)).reading as Reading;
  const { kind, dialect, sure, doubts, columns, summary, preview, warnings, choices } = reading;
  return {
    kind,
    dialect,
    sure,
    doubts,
    columns,
    summary,
    preview,
    warnings,
    choices,
    version: reading.kind === 'ontology' ? reading.value.version : '',
  };
}

export const fileQueries = {
  fileReport,
  fileHash: ({ host, task }: Context, { name, blob }: NamedBlob): Promise<string> =>
    host.hash(name, blob, task),
  fileKind: (
    { host, task }: Context,
    { name, blob, options }: NamedBlob & { options: ReadOptions },
  ): Promise<FileKind> => recogniseKind(host.sourceOf(name, blob), { comparison: '', ...options }, task),
};
