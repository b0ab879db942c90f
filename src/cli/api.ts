// The package's script API. Its signatures use no type from elsewhere, so its declarations are one file.
import { nodePool } from '../../workers/node-pool';
import { resultTable } from '../core/enrichment/result-table';
import { UserError, type Warning } from '../core/errors';
import type { FileKind, FileValues } from '../core/formats/kinds';
import { readFile, type Reading } from '../core/formats/read';
import { adjust as adjustNetwork, unknownNodes } from '../core/graph/adjust';
import { buildNetwork, type Network } from '../core/graph/network';
import { hasGoTerms } from '../core/ontology/resolve';
import { tableRecords } from '../core/table';
import { silentTask } from '../core/task';
import { listed } from '../core/wording';
import { CommandProject } from './command-project';
import { evaluateEnrichment } from './enrichment-steps';
import { appPath, fileSource } from './files';
import { addNetwork, type Fishing } from './network-steps';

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
  /** Apply the remedy that the app would offer where ids do not match. */
  matchIds?: boolean;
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
  /** For genes and a universe that are probes. */
  probes?: DataFile;
  /** Apply the remedy that the app would offer where ids do not match. */
  matchIds?: boolean;
}

const readings = new WeakMap<DataFile, Reading & { path: string }>();
const pool = nodePool();
let bundledGo: Promise<DataFile> | undefined;

const messages = (warnings: Warning[]): string[] => warnings.map(({ message }) => message);

function valueOf<K extends FileKind>(file: DataFile, ...kinds: K[]): FileValues[K] {
  const reading = readings.get(file);
  if (kinds.some((kind) => kind === reading?.kind)) return reading?.value as FileValues[K];
  throw new UserError({
    cause: `A file of the kind “${kinds[0]}” is needed here.`,
    remedy: `Use read(path, '${kinds[0]}').`,
  });
}

function addFile(project: CommandProject, file: DataFile, ...kinds: FileKind[]): string {
  const value = valueOf(file, ...kinds);
  const { path, kind } = readings.get(file) as Reading & { path: string };
  return project.addValue(path, kind, value);
}

/** A project for one call, and the warnings that it gathers. */
function startProject(): [CommandProject, Warning[]] {
  const warnings: Warning[] = [];
  return [new CommandProject({ pool, task: silentTask, report: (more) => warnings.push(...more) }), warnings];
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
  readings.set(file, { ...reading, path });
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
  { probes, cutoff, minSamples, method, sign, matchIds }: CorrelationOptions,
  fishing?: Fishing,
): Promise<Graph> {
  const [project, warnings] = startProject();
  const matrix = addFile(project, file, 'expression');
  const id = await addNetwork(
    project,
    {
      matrix,
      probes: probes && addFile(project, probes, 'probes', 'names'),
      cutoff,
      minSamples,
      method,
      sign,
    },
    {
      list: genes && { name: 'the genes', genes },
      fishing,
      matching: { apply: matchIds, option: 'matchIds' },
    },
  );
  return graphOf(await project.value(id, 'graph'), warnings);
}

/** All edges among `genes`, or among all rows. */
export function correlate(
  matrix: DataFile,
  options: CorrelationOptions & { genes?: string[] } = {},
): Promise<Graph> {
  return build(matrix, options.genes, options);
}

/** The genes that correlate with the baits, for one step unless more are asked for. */
export function fish(
  matrix: DataFile,
  baits: string[],
  options: CorrelationOptions & { steps?: number; buffer?: boolean } = {},
): Promise<Graph> {
  const { steps = 1, buffer = false } = options;
  return build(matrix, baits, options, { steps, buffer });
}

/** The operations run in MACCU's order, which is that of `AdjustOptions`. It gives its result at once. */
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
  const { universe, methods, aspects, minSize, probes, matchIds } = options;
  const needsGo = annotation.kind === 'annotation' && hasGoTerms(valueOf(annotation, 'annotation'));
  const ontology =
    options.ontology ?? (needsGo ? await (bundledGo ??= read(appPath('data/go-basic.obo.gz'))) : undefined);
  const [project, warnings] = startProject();
  const addList = (name: string, members: string[]): string =>
    project.addValue(name, 'gene-list', [{ name, genes: [...new Set(members)] }]);
  const enrichment = await evaluateEnrichment(
    project,
    {
      lists: [addList('genes', genes)],
      annotation: addFile(project, annotation, 'annotation', 'gene-sets'),
      ontology: ontology && addFile(project, ontology, 'ontology'),
      onlyOntologyTerms: true,
      universe: universe ? 'source' : 'annotated',
      universeSource: universe && addList('the universe', universe),
      probes: probes && addFile(project, probes, 'probes', 'names'),
      methods,
      aspects,
      minSize,
    },
    { apply: matchIds, option: 'matchIds' },
  );
  return { rows: tableRecords(resultTable(enrichment)), warnings: messages(warnings) };
}
