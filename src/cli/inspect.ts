import { Command, Option } from 'commander';
import { UserError } from '../core/errors';
import { FILE_KINDS, type FileKind } from '../core/formats/kinds';
import { readFile } from '../core/formats/read';
import type { ReadOptions, ReadProblem } from '../core/formats/reading';
import { tableRecords } from '../core/table';
import { listed } from '../core/wording';
import { fileSource, printWarnings, writeOutput } from './files';
import { terminalTask } from './progress';

const ANSWERS = ['member', 'sheet', 'taxon', 'decimal'] as const;

type Flags = { as?: FileKind } & Pick<ReadOptions, (typeof ANSWERS)[number]>;

/** JSON has no infinity, and null stands for a missing value. */
const withInfinity = (_: string, value: unknown): unknown =>
  value === Infinity || value === -Infinity ? String(value) : value;

/** Says which flag answers a reader's question. */
function withFlag(error: unknown): never {
  const problem: ReadProblem | undefined = error instanceof UserError ? error.problem : undefined;
  const open = problem?.choices?.find(
    ({ option, chosen }) => chosen === undefined && ANSWERS.some((flag) => flag === option),
  );
  if (!problem || !open) throw error;
  throw new UserError({
    ...problem,
    remedy: `Give --${open.option} with one of ${listed(
      open.values.map(({ value }) => value),
      20,
    )}.`,
  });
}

async function inspect(file: string, { as: kind, ...answers }: Flags): Promise<void> {
  const reading = await readFile(fileSource(file), { kind, comparison: '', ...answers }, terminalTask).catch(
    withFlag,
  );
  printWarnings(reading.warnings);
  const { dialect, sure, columns, summary, preview, warnings } = reading;
  const report = {
    kind: reading.kind,
    dialect,
    sure,
    columns,
    summary,
    preview: tableRecords(preview),
    warnings: warnings.map(({ message }) => message),
  };
  await writeOutput(undefined, [`${JSON.stringify(report, withInfinity, 2)}\n`]);
}

export function inspectCommand(): Command {
  return new Command('inspect')
    .description('say how a file is understood, as one JSON object')
    .argument('<FILE>')
    .addOption(
      new Option('--as <KIND>', 'read it as this kind, in place of recognising it').choices(FILE_KINDS),
    )
    .option('--member <NAME>', 'the file to read from a zip or tar archive')
    .option('--sheet <NAME>', 'the sheet to read from a workbook')
    .option('--taxon <ID>', 'the organism to keep from gene2go, or by name from Reactome')
    .addOption(new Option('--decimal <SIGN>', 'where the numbers leave it open').choices(['point', 'comma']))
    .action(inspect);
}
