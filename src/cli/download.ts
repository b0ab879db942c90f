import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { version } from '../../package.json';
import { UserError } from '../core/errors';
import type { Organism } from '../core/organisms/organism';
import { isCalled, searchOrganisms } from '../core/organisms/organisms';
import type { Connection } from '../core/providers/client';
import { downloadOrganism } from '../core/providers/download';
import { originWords } from '../core/providers/providers';
import { searchProteomes } from '../core/providers/uniprot';
import { listed } from '../core/wording';
import { printWarnings, writeFiles } from './files';
import { terminalTask } from './progress';

/** From the list, or else from UniProt's reference proteomes. */
async function organismCalled(text: string, connection: Connection): Promise<Organism> {
  const known = searchOrganisms(text);
  const found = known.length > 0 ? known : await searchProteomes(text, connection);
  const exact = found.filter((organism) => isCalled(organism, text));
  const fitting = exact.length > 0 ? exact : found;
  if (new Set(fitting.map(({ taxon }) => taxon)).size === 1) return fitting[0];
  throw new UserError(
    fitting.length === 0
      ? { cause: `No reference proteome is of "${text}".`, remedy: 'Give the Latin name, or the NCBI taxon.' }
      : {
          cause: `"${text}" fits ${listed(
            fitting.map(({ name, taxon }) => `${name} (${taxon})`),
            8,
          )}.`,
          remedy: 'Give the number of yours.',
        },
  );
}

function address(text: string): string {
  if (/^https?:\/\//.test(text) && URL.canParse(text)) return text;
  throw new InvalidArgumentError('It must start with http:// or https://.');
}

async function download(flags: { organism: string; O: string; mirror?: string }): Promise<void> {
  const connection: Connection = {
    task: terminalTask,
    signal: new AbortController().signal,
    mirror: flags.mirror,
    // GO's host refuses some programs' default names.
    headers: { 'User-Agent': `GeneTrawl/${version}` },
  };
  const organism = await organismCalled(flags.organism, connection);
  try {
    mkdirSync(flags.O, { recursive: true });
  } catch {
    throw new UserError({ file: flags.O, cause: 'This folder cannot be made.', remedy: 'Check the path.' });
  }
  const { files, gaps } = await downloadOrganism(organism, connection);
  const sources = [
    `${organism.name}, NCBI taxon ${organism.taxon}, proteome ${organism.proteome}\n`,
    ...files.map(
      ({ fileName, origin }) => `\n${fileName}: ${originWords(origin)}\n${origin.url}\n${origin.citation}\n`,
    ),
  ];
  const contents = await Promise.all(files.map(async ({ blob }) => new Uint8Array(await blob.arrayBuffer())));
  const paths = files.map(({ fileName }) => join(flags.O, fileName));
  if (files.length > 0)
    writeFiles([
      ...paths.map((path, i): [string, Uint8Array[]] => [path, [contents[i]]]),
      [join(flags.O, 'SOURCES.txt'), sources],
    ]);
  for (const path of paths) process.stdout.write(`${path}\n`);
  printWarnings(
    gaps.map(({ what, why, effect, url }) => ({
      message: [`${what} did not come:`, why, effect, `It is at ${url}`].filter(Boolean).join(' '),
    })),
  );
  if (!files.some(({ kind }) => kind === 'annotation'))
    throw new UserError({
      cause: `No GO annotation of ${organism.name} came.`,
      remedy: 'Try again later, or get the files in a browser.',
    });
}

export function downloadCommand(): Command {
  return new Command('download')
    .description('get the current Gene Ontology, and an organism’s annotation, ids and pathways')
    .requiredOption(
      '--organism <NAME>',
      'a Latin or common name, or an NCBI taxon; the providers learn only this',
    )
    .requiredOption('-O <folder>', 'where to write; made if it is missing')
    .option('--mirror <URL>', 'ask URL/HOST/PATH in place of each provider', address)
    .action(download);
}
