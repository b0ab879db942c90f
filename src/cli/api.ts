// The package's script API. Its signatures use no type from elsewhere, so its declarations are one file.
import { nodePool } from '../../workers/node-pool';
import { enrich as runEnrichment, enrichmentWarnings } from '../core/enrichment/enrich';
import { resultTable } from '../core/enrichment/result-table';
import { DEFAULT_SETTINGS } from '../core/enrichment/settings';
import { UserError, type Warning } from '../core/errors';
import { DEFAULT_CRITERIA } from '../core/expression/correlate';
import { matrixCorrelations } from '../core/expression/correlations';
import { fish as fishLayers } from '../core/expression/fish';
import { assignNodes, rowsOfNodes, matchRows } from '../core/expression/nodes';
import { relate } from '../core/expression/relate';
import type { FileKind, FileValues } from '../core/formats/kinds';
import { readFile, type Reading } from '../core/formats/read';
import { adjust as adjustNetwork, unknownNodes } from '../core/graph/adjust';
import { buildNetwork, type Network } from '../core/graph/network';
import { asGeneSets, hasGoTerms, resolveAnnotation } from '../core/ontology/resolve';
import { tableRecords } from '../core/table';
import { silentTask } from '../core/task';
import { listed } from '../core/wording';
import { appPath, fileSource } from './files';

/** A file that `read` has read, to hand to the other functions. */
export interface DataFile {
  kind: string;
  summary: Record<string, number>;
  /** Of a gene list, a table of scores or a matrix. */
  genes?: string[];
  warnings: string[];
}

export interface Graph {
  nodes: string[];
  edges: { a: string; b: string; r: number }[];
  warnings?: string[];
}

export interface CorrelationOptions {
  probes?: DataFile;
  cutoff?: number;
  minSamples?: number;
  method?: 'pearson' | 'spearman';
  sign?: 'positive' | 'negative' | 'absolute';
}

export interface AdjustOptions {
  removeNodes?: string[];
  decompose?: boolean;
  remove?: Graph[];
  retain?: Graph[];
  /** Nodes with at most this many neighbours go. */
  degree?: number;
  /** Components of at most this many nodes go. */
  size?: number;
}

export interface EnrichOptions {
  /** The measured genes; by default every annotated gene. */
  universe?: string[];
  /** By default the bundled GO, for an annotation with GO ids. */
  ontology?: DataFile;
  /** Methods that test a list, as `genetrawl enrich` names them. */
  methods?: string[];
  aspects?: string[];
  minSize?: number;
}

const readings = new WeakMap<DataFile, Reading>();
const pool = nodePool();
let bundledGo: Promise<DataFile> | undefined;

const messages = (warnings: Warning[]): string[] => warnings.map(({ message }) => message);
const given = <T extends object>(options: T): T =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as T;

function valueOf<K extends FileKind>(file: DataFile, ...kinds: K[]): FileValues[K] {
  const reading = readings.get(file);
  if (kinds.some((kind) => kind === reading?.kind)) return reading?.value as FileValues[K];
  throw new UserError({
    cause: `A file of the kind “${kinds[0]}” is needed here.`,
    remedy: `Use read(path, '${kinds[0]}').`,
  });
}

/** Reads any file that the app reads. Without `kind`, it is recognised from the content. */
export async function read(path: string, kind?: string): Promise<DataFile> {
  const reading = await readFile(fileSource(path), { kind: kind as FileKind | undefined }, silentTask);
  const ids =
    reading.kind === 'gene-list'
      ? reading.value.flatMap(({ genes }) => genes)
      : reading.kind === 'deg'
        ? reading.value.genes
        : reading.kind === 'expression'
          ? reading.value.rowNames
          : undefined;
  const file = {
    kind: reading.kind,
    summary: reading.summary,
    genes: ids && [...new Set(ids)],
    warnings: messages(reading.warnings),
  };
  readings.set(file, reading);
  return file;
}

function graphOf({ nodes, from, to, r }: Network, warnings: Warning[] = []): Graph {
  return {
    nodes,
    edges: Array.from(r, (value, i) => ({ a: nodes[from[i]], b: nodes[to[i]], r: value })),
    warnings: messages(warnings),
  };
}

function networkOf({ nodes, edges }: Graph): Network {
  const names = [...new Set([...nodes, ...edges.flatMap(({ a, b }) => [a, b])])];
  const index = new Map(names.map((name, i) => [name, i]));
  const ends = (end: 'a' | 'b'): Uint32Array => Uint32Array.from(edges, (edge) => index.get(edge[end]) ?? 0);
  return buildNetwork(names, { from: ends('a'), to: ends('b'), r: Float64Array.from(edges, ({ r }) => r) });
}

async function build(
  file: DataFile,
  genes: string[] | undefined,
  { probes, cutoff, minSamples, method, sign }: CorrelationOptions,
  make: typeof relate,
): Promise<Graph> {
  const matrix = valueOf(file, 'expression');
  const correlations = matrixCorrelations(
    matrix,
    { ...DEFAULT_CRITERIA, ...(given({ cutoff, minSamples, method, sign }) as object) },
    pool,
    silentTask,
  );
  const rowNodes = assignNodes(matrix.rowNames, probes && valueOf(probes, 'probes', 'names'));
  const selection = genes && matchRows(rowNodes, { name: 'the genes', genes }, 'loci');
  const network = await make(correlations, rowNodes, selection?.rows ?? rowsOfNodes(rowNodes));
  return graphOf(network, [...rowNodes.warnings, ...(selection?.warnings ?? []), ...correlations.warnings()]);
}

/** All edges among `genes`, or among all rows. */
export function correlate(
  matrix: DataFile,
  options: CorrelationOptions & { genes?: string[] } = {},
): Promise<Graph> {
  return build(matrix, options.genes, options, relate);
}

/** The genes that correlate with the baits, for one step unless more are asked for. */
export function fish(
  matrix: DataFile,
  baits: string[],
  options: CorrelationOptions & { steps?: number; buffer?: boolean } = {},
): Promise<Graph> {
  const { steps = 1, buffer = false } = options;
  return build(matrix, baits, options, (correlations, rowNodes, rows) =>
    fishLayers(correlations, rowNodes, rows, { steps, buffer }),
  );
}

/** The operations run in MACCU's order, which is that of `AdjustOptions`. */
export function adjust(graph: Graph, options: AdjustOptions): Graph {
  const network = networkOf(graph);
  const unknown = unknownNodes(network, options.removeNodes ?? []);
  if (unknown.length > 0) throw new UserError({ cause: `The graph has no node ${listed(unknown)}.` });
  return graphOf(
    adjustNetwork(network, {
      ...options,
      remove: options.remove?.map(networkOf),
      retain: options.retain?.map(networkOf),
    }),
  );
}

/** A row for every tested term, the best first, with the columns of `genetrawl enrich`. */
export async function enrich(
  genes: string[],
  annotation: DataFile,
  options: EnrichOptions = {},
): Promise<{ rows: Record<string, string | number>[]; warnings: string[] }> {
  const { universe, methods, aspects, minSize } = options;
  const pairs = valueOf(annotation, 'annotation', 'gene-sets');
  const needsGo = annotation.kind === 'annotation' && hasGoTerms(pairs);
  const ontology =
    options.ontology ?? (needsGo ? await (bundledGo ??= read(appPath('data/go-basic.obo.gz'))) : undefined);
  const annotated = ontology ? resolveAnnotation(pairs, valueOf(ontology, 'ontology')) : asGeneSets(pairs);
  const settings = { ...DEFAULT_SETTINGS, ...(given({ methods, aspects, minSize }) as object) };
  const enrichment = await runEnrichment(
    annotated,
    [{ list: { name: 'genes', genes: [...new Set(genes)], universe } }],
    settings,
    silentTask,
  );
  return { rows: tableRecords(resultTable(enrichment)), warnings: messages(enrichmentWarnings(enrichment)) };
}
