import { UserError } from '../errors';
import type { Organism } from '../organisms/organism';
import type { Task } from '../task';
import { linesIn } from './client';
import { filesOf, type Download, type Parts } from './download';
import { gafIn } from './gene-ontology';
import { WIKI_INDEX, wikiPathwaysIn } from './pathways';
import { droppedProteins, TABLE_START } from './uniprot';

async function firstLines(blob: Blob, task: Task): Promise<string[]> {
  const found: string[] = [];
  for await (const lines of linesIn(blob, task)) if (found.push(...lines.slice(0, 200)) >= 200) break;
  return found;
}

/** What a file gives, if it is one of those that a download asks for. */
async function partIn(
  organism: Organism,
  name: string,
  blob: Blob,
  task: Task,
): Promise<Partial<Parts> | undefined> {
  const lines = await firstLines(blob, task).catch((error: unknown): Promise<string[]> =>
    error instanceof UserError ? Promise.resolve([]) : Promise.reject(error),
  );
  const rows = lines.filter((line) => line && line[0] !== '!');
  if (rows[0]?.startsWith(TABLE_START)) return { proteins: await droppedProteins(organism, blob, task) };
  if (rows[0]?.includes('%WikiPathways_'))
    return {
      wiki: {
        pathways: await wikiPathwaysIn(blob, task),
        release: /%WikiPathways_(\d+)/.exec(rows[0])?.[1] ?? '',
        url: WIKI_INDEX,
      },
    };
  const isOwn = (row: string): boolean => new RegExp(`\\t(?:taxon|NCBITaxon):${organism.taxon}\\b`).test(row);
  const isGaf =
    rows.some((row) => row.startsWith('UniProtKB\t') && isOwn(row)) ||
    (organism.goFile && name.startsWith(organism.goFile));
  if (!isGaf) return undefined;
  const generated = lines.map((line) => /^!date-generated: (\d{4}-\d\d-\d\d)/.exec(line)?.[1]).find(Boolean);
  return {
    gaf: await gafIn(blob, organism, task),
    release: { date: generated ? `generated ${generated}` : '' },
  };
}

/** Completes a download with files that the user fetched by hand. `taken` says which of `files` were used. */
export async function completed(
  organism: Organism,
  download: Download,
  files: readonly { name: string; blob: Blob }[],
  task: Task,
): Promise<{ download: Download; taken: number[] }> {
  let parts = download.parts as Parts;
  let { gaps } = download;
  const taken: number[] = [];
  for (const [i, { name, blob }] of files.entries()) {
    const part = await partIn(organism, name, blob, task).catch((error: unknown) => {
      throw error instanceof UserError
        ? new UserError({
            file: name,
            cause: `${error.problem.cause.replace(/\.$/, '')}.`,
            remedy: 'Download it again.',
          })
        : error;
    });
    if (!part) continue;
    taken.push(i);
    parts = { ...parts, ...part };
    gaps = gaps.filter((gap) => !(gap.part && gap.part in part));
  }
  if (taken.length === 0) return { download, taken };
  const ontologies = download.files.filter(({ kind }) => kind === 'ontology');
  return {
    download: { files: [...ontologies, ...(await filesOf(organism, parts, task))], gaps, parts },
    taken,
  };
}
