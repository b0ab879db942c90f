import type { Method } from '../../../core/enrichment/method';
import { METHODS, methodsNamed } from '../../../core/enrichment/methods';
import {
  CORRECTION_NAMES,
  DEFAULT_SETTINGS as initial,
  type Correction,
  type EnrichmentSettings,
} from '../../../core/enrichment/settings';
import {
  choice,
  choices,
  flag,
  geneLists,
  names,
  number,
  optionalNumber,
  source,
  text,
  type ParamsOf,
  custom,
} from '../../parameters';

type Given = Record<string, unknown>;

const anyMethod = (holds: (method: Method) => boolean) => (params: Given) =>
  methodsNamed(params.methods as string[]).some(holds);
const reading = (setting: keyof EnrichmentSettings) => anyMethod(({ reads }) => reads.includes(setting));
const usesScores = anyMethod(({ needs }) => needs !== 'list');
const usesBias = anyMethod((method) => Boolean(method.usesBias));
const usesChance = (params: Given): boolean => params.correction === 'random' || reading('seed')(params);
const hidden = (label: string) =>
  custom({ label, initial: false, accepts: (value) => typeof value === 'boolean' });

export const basisParameters = {
  annotation: source({ label: 'Annotation or gene sets', kinds: ['annotation', 'gene-sets'] }),
  ontology: source({
    label: 'Ontology',
    kinds: ['ontology'],
    optional: true,
    placeholder: 'None: plain gene sets',
    rare: true,
  }),
  relations: choice({
    label: 'Genes count for the terms above along',
    hint: 'Bioconductor’s packages follow regulates too.',
    options: [
      { value: 'part_of', label: 'is_a and part_of' },
      { value: 'is_a', label: 'is_a' },
      { value: 'all', label: 'is_a, part_of and regulates' },
    ],
    rare: true,
  }),
};

export const enrichmentParameters = {
  lists: geneLists({ label: 'Gene lists', optional: true, placeholder: 'Choose' }),
  annotation: basisParameters.annotation,
  methods: choices({
    label: 'Methods',
    options: METHODS.map(({ id, label }) => ({ value: id, label })),
    initial: ['classic.fisher'],
    rare: true,
  }),
  scores: source({
    label: 'Scores from',
    kinds: ['deg'],
    optional: true,
    placeholder: 'Each list’s own table',
    when: usesScores,
  }),
  scoreColumn: text({ label: 'Score', when: usesScores }),
  bias: source({
    label: 'Bias from',
    hint: 'A table or matrix with each gene’s length or mean expression.',
    kinds: ['deg', 'expression'],
    optional: true,
    placeholder: 'Each list’s own table',
    when: usesBias,
  }),
  biasColumn: text({ label: 'Bias', when: usesBias }),
  universe: choice({
    label: 'Universe',
    hint: 'The genes that could have been in the list; where those are unknown, all annotated genes.',
    options: [
      { value: 'own', label: 'Each list’s measured genes' },
      { value: 'source', label: 'The genes of a table, matrix or list' },
      { value: 'annotated', label: 'All annotated genes' },
      { value: 'number', label: 'A number of genes' },
    ],
    rare: true,
  }),
  universeSource: source({
    label: 'Universe from',
    kinds: ['deg', 'expression', 'gene-list', 'graph'],
    when: ({ universe }) => universe === 'source',
    rare: true,
  }),
  universeSize: number({
    label: 'Genes in the universe',
    initial: 25_000,
    min: 1,
    max: 1e8,
    integer: true,
    when: ({ universe }) => universe === 'number',
    rare: true,
  }),
  aspects: names({ label: 'Aspects', rare: true }),
  minSize: number({
    label: 'Least genes in a term',
    hint: 'topGO’s node size.',
    initial: initial.minSize,
    min: 1,
    integer: true,
    rare: true,
  }),
  maxSize: optionalNumber({
    label: 'Most genes in a term',
    placeholder: 'No limit',
    min: 1,
    integer: true,
    rare: true,
  }),
  direction: choice({
    label: 'Look for terms with',
    options: [
      { value: 'over', label: 'Too many genes (over)' },
      { value: 'under', label: 'Too few genes (under)' },
      { value: 'both', label: 'Either (two-sided)' },
    ],
    rare: true,
  }),
  correction: choice<Correction>({
    label: 'Correction for many tests',
    hint: 'GOHyperGAll’s counts only directly annotated terms, so it is milder than Bonferroni’s.',
    options: Object.entries(CORRECTION_NAMES).map(([value, label]) => ({
      value: value as Correction,
      label,
    })),
    rare: true,
  }),
  leastDirectGenes: number({
    label: 'Direct genes for a term to count (Nannot)',
    initial: initial.leastDirectGenes,
    min: 1,
    integer: true,
    rare: true,
    when: ({ correction }) => correction === 'gohypergall',
  }),
  randomLists: number({
    label: 'Random lists',
    initial: initial.randomLists,
    min: 1,
    max: 100_000,
    integer: true,
    rare: true,
    when: ({ correction }) => correction === 'random',
  }),
  cutoff: number({
    label: 'Cutoff of elim and conditional',
    hint: 'A term with this p takes its genes from those above.',
    initial: initial.cutoff,
    min: 0,
    max: 1,
    rare: true,
    when: reading('cutoff'),
  }),
  oddsCutoff: optionalNumber({
    label: 'Least odds ratio of conditional',
    placeholder: '1 for over, 0 for under',
    min: 0,
    rare: true,
    when: reading('oddsCutoff'),
  }),
  parentJoin: choice({
    label: 'parentchild compares with the genes',
    options: [
      { value: 'union', label: 'In any parent (union)' },
      { value: 'intersection', label: 'In every parent (intersection)' },
    ],
    rare: true,
    when: reading('parentJoin'),
  }),
  scoreOrder: choice({
    label: 'Good scores for KS and t are',
    options: [
      { value: 'auto', label: 'Small for p-values, else large' },
      { value: 'increasing', label: 'Small' },
      { value: 'decreasing', label: 'Large' },
    ],
    rare: true,
    when: anyMethod(({ needs }) => needs === 'scores'),
  }),
  permutations: number({
    label: 'Random sets of GSEA',
    initial: initial.permutations,
    min: 100,
    max: 100_000,
    integer: true,
    rare: true,
    when: reading('permutations'),
  }),
  seed: number({
    label: 'Seed',
    initial: initial.seed,
    min: 0,
    max: 2 ** 31 - 1,
    integer: true,
    rare: true,
    when: usesChance,
  }),
  withMissing: flag({
    label: 'Count a table’s NA rows in the universe',
    hint: 'Genes without a p-value, or not tested, could not have been chosen.',
    rare: true,
    when: ({ universe }) => universe === 'own' || universe === 'source',
  }),
  keepUnannotated: flag({
    label: 'Keep genes without annotation',
    hint: 'In both the universe and the lists.',
    rare: true,
    when: ({ universe }) => universe !== 'number',
  }),
  rootAsUnknown: flag({
    label: 'Test each root as “unknown”',
    hint: 'On the genes annotated to the root itself.',
    rare: true,
  }),
  ontology: basisParameters.ontology,
  relations: basisParameters.relations,
  probes: source({
    label: 'Probe assignment',
    hint: 'Turns a matrix’s rows into genes, and lists a term’s probes.',
    kinds: ['probes'],
    optional: true,
    rare: true,
  }),
  // For the command line's --ontology and --genes.
  onlyOntologyTerms: hidden('Use the ontology though most terms are not its own'),
  eachList: hidden('Keep the lists apart though GSEA alone is run'),
};

export type EnrichmentParams = ParamsOf<typeof enrichmentParameters>;

export function settingsOf(params: EnrichmentParams): EnrichmentSettings {
  return {
    ...params,
    maxSize: params.maxSize ?? Infinity,
    oddsCutoff: params.oddsCutoff ?? undefined,
    universeSize: params.universe === 'number' ? params.universeSize : undefined,
  };
}
