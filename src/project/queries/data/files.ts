import type { FileKind } from '../../../core/formats/kinds';
import { recogniseKind, type Reading } from '../../../core/formats/read';
import { hasGoTerms } from '../../../core/ontology/resolve';
import type { Context } from '../../context';
import type { Input } from '../../model';

export type FileReport = Omit<Reading, 'value'> & { needsGo: boolean; version: string };

/** How an input was read: all but its value, which stays in the worker. */
async function fileReport(context: Context, { id }: { id: string }): Promise<FileReport> {
  const reading = (await context.result(id)).reading as Reading;
  const { kind, dialect, summary, preview, warnings, choices } = reading;
  const needsGo = reading.kind === 'annotation' && hasGoTerms(reading.value);
  return {
    kind,
    dialect,
    summary,
    preview,
    warnings,
    choices,
    needsGo,
    version: reading.kind === 'ontology' ? reading.value.version : '',
  };
}

async function fileKind(context: Context, { input }: { input: Omit<Input, 'kind'> }): Promise<FileKind> {
  return recogniseKind(await context.host.open(input as Input), input.options, context.task);
}

export const fileQueries = { fileReport, fileKind };
