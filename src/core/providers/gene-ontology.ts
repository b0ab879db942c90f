import { blobSource } from '../formats/blob-source';
import { isPacked } from '../formats/text/plain-lines';
import type { Organism } from '../organisms/organism';
import type { Task } from '../task';
import { checkLastLine, damagedReply, get, linesIn, packed, ProviderError, type Connection } from './client';
import type { Catalogue, Entry } from './catalogue';
import { HOSTS } from './providers';

export const GO_PATHS = {
  date: 'metadata/date.txt',
  doi: 'metadata/release-archive-doi.json',
  ontology: 'ontology/go-basic.obo',
  slim: (name: string): string => `ontology/subsets/goslim_${name}.obo`,
  annotation: ({ goFile }: Organism): string => `annotations/gaf/${goFile}.gaf.gz`,
};

export const currentUrl = (path: string): string => `${HOSTS.goCurrent}/${path}`;

export interface GoRelease {
  /** '' where the host did not say. */
  date: string;
  doi?: string;
}

function unlessFailed(error: unknown): undefined {
  if (error instanceof ProviderError) return undefined;
  throw error;
}

/** From the release's own folder, so that a new release cannot come between two files; else the current one. */
async function fromGo<T>(
  path: string,
  { date }: GoRelease,
  connection: Connection,
  understand: (body: Blob) => Promise<T>,
): Promise<T> {
  try {
    if (date) return await get(`${HOSTS.goReleases}/${date}/${path}`, connection, understand);
  } catch (error) {
    if (!(error instanceof ProviderError) || error.fault === 'damaged') throw error;
  }
  return get(currentUrl(path), connection, understand);
}

export async function goRelease(connection: Connection): Promise<GoRelease> {
  const date = await get(currentUrl(GO_PATHS.date), connection, async (body) => {
    const text = (await body.text()).trim();
    if (/^\d{4}-\d\d-\d\d$/.test(text)) return text;
    throw damagedReply('It is no date');
  }).catch(unlessFailed);
  if (!date) return { date: '' };
  const doiIn = async (body: Blob): Promise<string | undefined> =>
    /10\.\d+\/[\w.-]+/.exec(await body.text())?.[0];
  return { date, doi: await fromGo(GO_PATHS.doi, { date }, connection, doiIn).catch(unlessFailed) };
}

/** Packed. An OBO file ends in its relations; one that was cut before them also names parents that it lacks. */
export function goOntology(path: string, release: GoRelease, connection: Connection): Promise<Blob> {
  return fromGo(path, release, connection, async (body) => {
    const [ids, parents] = [new Set<string>(), new Set<string>()];
    let hasEnd = false;
    for await (const lines of linesIn(body, connection.task))
      for (const line of lines) {
        if (line.startsWith('id: GO:')) ids.add(line.slice(4, 14));
        else if (line.startsWith('is_a: GO:')) parents.add(line.slice(6, 16));
        else if (line === '[Typedef]') hasEnd = true;
      }
    if (ids.size === 0) throw damagedReply('It is no ontology');
    const lacksParents = path === GO_PATHS.ontology && [...parents].some((id) => !ids.has(id));
    await checkLastLine(body);
    if (!hasEnd && lacksParents) throw damagedReply('The ontology is cut short');
    return (await isPacked(blobSource('', body))) ? body : packed(body);
  });
}

const [DATABASE, ACCESSION, SYMBOL, QUALIFIER, NAME, SYNONYMS] = [0, 1, 2, 3, 9, 10];

async function* proteinRows(gaf: Blob, task: Task): AsyncGenerator<string[][]> {
  for await (const lines of linesIn(gaf, task)) {
    const rows = lines.filter((line) => line && line[0] !== '!').map((line) => line.split('\t'));
    if (rows.some((cells) => cells.length < 15)) throw damagedReply('It has a line that is no annotation');
    yield rows.filter((cells) => cells[DATABASE] === 'UniProtKB' && !/\bNOT\b/.test(cells[QUALIFIER]));
  }
}

export interface Gaf {
  body: Blob;
  /** Its proteins, with what it says of their genes. */
  entries: Entry[];
}

export async function gafIn(body: Blob, organism: Organism, task: Task): Promise<Gaf> {
  const entries = new Map<string, Entry>();
  for await (const rows of proteinRows(body, task))
    for (const cells of rows) {
      if (entries.has(cells[ACCESSION])) continue;
      // A copy, since a piece of a line would keep the whole file in memory.
      const [accession, symbol, name, synonyms] = structuredClone(
        [ACCESSION, SYMBOL, NAME, SYNONYMS].map((i) => cells[i]),
      );
      const names = [symbol, ...synonyms.split('|')].filter(Boolean);
      const isLocus = (id: string): boolean => organism.idPattern?.test(id) ?? false;
      const gene = {
        symbol: symbol === accession ? '' : symbol,
        aliases: names.filter((each) => !isLocus(each)),
        locus: names.filter(isLocus),
      };
      entries.set(accession, {
        accession,
        name,
        genes: [gene],
        ensembl: [],
        entrez: [],
        pathways: [],
        terms: [],
      });
    }
  if (entries.size === 0) throw damagedReply('It has no annotation');
  await checkLastLine(body);
  return { body, entries: [...entries.values()] };
}

export function goAnnotation(organism: Organism, release: GoRelease, connection: Connection): Promise<Gaf> {
  return fromGo(GO_PATHS.annotation(organism), release, connection, (body) =>
    gafIn(body, organism, connection.task),
  );
}

/** A packed GAF whose objects are genes, under their symbols, with their other ids as synonyms. */
export async function gafOfGenes(
  { body }: Gaf,
  { byAccession }: Catalogue,
  source: string,
  task: Task,
): Promise<Blob> {
  const pieces = [new Blob([`!gaf-version: 2.2\n!${source}\n`])];
  const synonyms = new Map(
    [...byAccession.values()]
      .flat()
      .map((gene) => [gene, [...gene.locus, ...gene.ensembl, ...gene.entrez, ...gene.uniprot].join('|')]),
  );
  for await (const rows of proteinRows(body, task)) {
    let text = '';
    for (const cells of rows)
      for (const gene of byAccession.get(cells[ACCESSION]) ?? []) {
        cells[ACCESSION] = cells[SYMBOL] = gene.symbol;
        cells[SYNONYMS] = synonyms.get(gene) ?? '';
        text += `${cells.join('\t')}\n`;
      }
    pieces.push(new Blob([text]));
  }
  return packed(new Blob(pieces));
}
