import { DEFAULT_CRITERIA, type Criteria } from '../../../core/expression/correlate';
import { matrixCorrelations, type Correlations } from '../../../core/expression/correlations';
import type { ExpressionMatrix, SampleTable } from '../../../core/expression/matrix';
import { assignNodes, type RowNodes } from '../../../core/expression/nodes';
import { filterRows, log2Advice, withLog2, withSamples } from '../../../core/expression/prepare';
import { recalling, type LastSearch } from '../../../core/expression/recall';
import { chooseSamples, type SampleGroup } from '../../../core/expression/samples';
import { storedCorrelations, storedRows } from '../../../core/expression/stored';
import { UserError } from '../../../core/errors';
import { listed } from '../../../core/wording';
import type { Context } from '../../context';
import { choice, custom, flag, names, number, optionalNumber, source, type ParamsOf } from '../../parameters';

const isGroups = (value: unknown): boolean =>
  Array.isArray(value) &&
  value.every(
    (group) => Array.isArray(group) && group.length === 2 && group.every((part) => typeof part === 'string'),
  );

/** What every network from expression has. */
export const correlating = {
  matrix: source({
    label: 'Expression',
    kinds: ['expression', 'correlations'],
    hint: 'A matrix, or stored correlations.',
    rare: true,
  }),
  groups: custom<SampleGroup[]>({ label: 'Samples', initial: [], accepts: isGroups }),
  cutoff: number({
    label: 'Cutoff (CF)',
    hint: 'The least correlation of an edge.',
    min: 0,
    max: 1,
    step: 0.01,
    initial: DEFAULT_CRITERIA.cutoff,
  }),
  method: choice({
    label: 'Correlation',
    hint: 'Ranks are not swayed by a few extreme samples.',
    options: [
      { value: 'pearson', label: 'Of values (Pearson)' },
      { value: 'spearman', label: 'Of ranks (Spearman)' },
    ],
    rare: true,
  }),
  sign: choice({
    label: 'Join genes that go',
    options: [
      { value: 'positive', label: 'Together (positive r)' },
      { value: 'negative', label: 'Opposite ways (negative r)' },
      { value: 'absolute', label: 'Either way (absolute r)' },
    ],
    rare: true,
  }),
  log2: flag({
    label: 'Take log2(x + 1)',
    hint: 'For counts and other values that are no logarithms yet.',
    rare: true,
  }),
  probes: source({
    label: 'Probe assignment',
    hint: 'Turns rows into loci; rows that it lacks are left out.',
    kinds: ['probes', 'names'],
    optional: true,
    rare: true,
  }),
  sampleTable: source({
    label: 'Sample table',
    hint: 'Gives the groups of samples.',
    kinds: ['samples'],
    optional: true,
    rare: true,
  }),
  samples: names({ label: 'Single samples', hint: 'Used besides those of the chosen groups.', rare: true }),
  minSamples: number({
    label: 'Samples in common (NF)',
    hint: 'The fewest in which both genes must have a value.',
    min: 2,
    integer: true,
    initial: DEFAULT_CRITERIA.minSamples,
    rare: true,
  }),
  minMean: optionalNumber({
    label: 'Least mean of a row',
    hint: 'Leaves out genes that are hardly expressed.',
    placeholder: 'No filter',
    rare: true,
  }),
  minVariance: optionalNumber({
    label: 'Least variance of a row',
    hint: 'Leaves out genes that hardly vary.',
    min: 0,
    placeholder: 'No filter',
    rare: true,
  }),
};

export const listHolds = choice({
  label: 'The list holds',
  hint: 'Probes are the names of the matrix’s rows.',
  options: [
    { value: 'loci', label: 'Genes (loci)' },
    { value: 'probes', label: 'Probes' },
  ],
  rare: true,
  when: ({ probes }) => probes !== '',
});

export type Correlating = ParamsOf<typeof correlating>;

/** The rows of a network's source as its settings see them. Stored correlations have no matrix. */
export interface Rows {
  rowNodes: RowNodes;
  matrix?: ExpressionMatrix;
  sampleTable?: SampleTable;
}

function rowsKey(
  context: Context,
  { matrix, probes, sampleTable, groups, samples, log2, minMean, minVariance }: Correlating,
): unknown[] {
  return [
    [matrix, probes, sampleTable].map((id) => context.key(id)),
    groups,
    samples,
    log2,
    minMean,
    minVariance,
  ];
}

export async function openRows(context: Context, params: Correlating): Promise<Rows> {
  const [given, assignment, table] = await Promise.all([
    context.value(params.matrix, 'expression', 'correlations'),
    params.probes ? context.value(params.probes, 'probes', 'names') : undefined,
    params.sampleTable ? context.value(params.sampleTable, 'samples') : undefined,
  ]);
  const file = context.nameOf(params.matrix);
  let matrix: ExpressionMatrix | undefined;
  const sampleTable = table ?? ('sampleTable' in given ? given.sampleTable : undefined);
  if ('blocks' in given) {
    const { columns, warnings } = chooseSamples(
      given.sampleNames,
      params.samples,
      params.groups,
      sampleTable,
    );
    context.warn(...warnings);
    matrix = columns.length < given.sampleNames.length ? withSamples(given, columns) : given;
    if (params.log2) matrix = withLog2(matrix, file);
  } else if (
    params.log2 ||
    params.groups.length + params.samples.length > 0 ||
    (params.minMean ?? params.minVariance) !== null
  ) {
    throw new UserError({
      file,
      cause: 'Stored correlations hold no values to choose, filter or transform.',
      remedy: 'Clear those settings, or use the matrix.',
    });
  }
  const rowNodes = await context.memo(['row nodes', rowsKey(context, params)], async (inner) => {
    const filtered = matrix && (await filterRows(matrix, params, inner.task));
    const nodes = assignNodes(
      'blocks' in given ? given.rowNames : storedRows(given, assignment),
      assignment,
      filtered?.usable,
    );
    inner.warn(...nodes.warnings, ...(filtered?.warnings ?? []));
    return nodes;
  });
  return { rowNodes, matrix, sampleTable };
}

// One for each matrix, and gone with it.
const lastSearches = new WeakMap<object, LastSearch>();

/** With `question`, which names the rows of the one search that will be made, a changed cutoff can reuse it. */
export async function openCorrelations(
  context: Context,
  params: Correlating,
  question?: unknown,
): Promise<Rows & { correlations: Correlations }> {
  const rows = await openRows(context, params);
  const { method, sign, cutoff, minSamples } = params;
  const criteria: Criteria = { method, sign, cutoff, minSamples };
  if (!rows.matrix) {
    const stored = await context.value(params.matrix, 'correlations');
    return {
      ...rows,
      correlations: storedCorrelations(
        { ...stored, rowNames: rows.rowNodes.rowNames },
        criteria,
        context.nameOf(params.matrix),
      ),
    };
  }
  const given = await context.value(params.matrix, 'expression');
  const last = lastSearches.get(given) ?? {};
  lastSearches.set(given, last);
  const search =
    question === undefined
      ? undefined
      : recalling(last, JSON.stringify([rowsKey(context, params), question, method, sign, minSamples]));
  context.warn(...log2Advice(rows.matrix, method));
  return {
    ...rows,
    correlations: matrixCorrelations(rows.matrix, criteria, context.host.pool, context.task, search),
  };
}

/** The sentences of the methods that all networks from expression share. */
export function describeCorrelating(params: Correlating, nameOf: (reference: string) => string): string {
  const { method, sign, cutoff, minSamples, minMean, minVariance } = params;
  const chosen = [...params.groups.map(([column, value]) => `${column} ${value}`), ...params.samples];
  const limits = [
    minMean !== null && `a mean below ${minMean}`,
    minVariance !== null && `a variance below ${minVariance}`,
  ].filter(Boolean);
  const rule = { positive: `r ≥ ${cutoff}`, negative: `r ≤ -${cutoff}`, absolute: `|r| ≥ ${cutoff}` }[sign];
  return [
    `${method === 'pearson' ? 'Pearson' : 'Spearman'} correlations came from ${nameOf(params.matrix)}${params.log2 ? ', as log2(x + 1)' : ''},`,
    `over ${chosen.length > 0 ? `the samples of ${listed(chosen, Infinity)}` : 'all samples'};`,
    `a pair with values in at least ${minSamples} common samples was joined at ${rule}.`,
    limits.length > 0 && `Rows with ${limits.join(' or ')} were left out.`,
    params.probes &&
      `Rows were assigned to loci by ${nameOf(params.probes)}, and an edge took the strongest correlation among their probes.`,
  ]
    .filter(Boolean)
    .join(' ');
}
