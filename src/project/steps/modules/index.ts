import { writeTsv } from '../../../core/formats/writers/tsv';
import type { ModuleSet } from '../../../core/modules/module-set';
import { GOOD_FIT } from '../../../core/modules/soft-threshold';
import { counted, formatCount, listed } from '../../../core/wording';
import { geneLists, source } from '../../parameters';
import { defineStep, type OutputFile, type StepDefinition } from '../../step';
import { PAPERS } from '../papers';
import { profiling, wgcnaParameters, type Profiling } from './parameters';

export async function moduleSetFiles(set: ModuleSet): Promise<OutputFile[]> {
  const { moduleFiles } = await import('../../../core/modules/module-set');
  return Object.entries(moduleFiles(set))
    .filter(([name]) => name !== 'traits' || set.traits.length > 0)
    .map(([name, table]) => ({ suffix: `.${name}.tsv`, text: writeTsv(table) }));
}

function valueWords(
  { matrix, groups, samples, log2 }: Profiling,
  nameOf: (id: string) => string,
  set?: ModuleSet,
): string {
  const chosen = [...groups.map((group) => group.join(' ')), ...samples];
  const over = `${set ? counted(set.samples.length, 'sample') : 'the samples'}${chosen.length > 0 ? ` (${listed(chosen, Infinity)})` : ''}`;
  return `${nameOf(matrix)}${log2 ? ', as log2(x + 1),' : ''} over ${over}`;
}

function profileWords(set?: ModuleSet): string {
  return [
    set?.filled ? `${counted(set.filled, 'missing value')} took the mean of their rows. ` : '',
    '\nA module’s eigengene was the first principal component of its standardised genes, and a gene’s kME its correlation with that.',
    set?.traits.length === 0
      ? ''
      : '\nEigengenes were correlated with the samples’ traits (Pearson; each group of a categorical trait against the other samples), with two-sided p-values from Student’s t and the Benjamini-Hochberg FDR over all modules and traits.',
  ]
    .join('')
    .replace(' \n', '\n');
}

const citeProfiles = (set?: ModuleSet): string[] => [
  PAPERS.wgcna,
  ...(set?.traits.length === 0 ? [] : [PAPERS.benjaminiHochberg]),
];

const POWER_WORDS = {
  chosen: '',
  estimated: `, the least with a scale-free fit of R² ≥ ${GOOD_FIT}`,
  advised: `, as advised for this many samples, since no power had a scale-free fit of R² ≥ ${GOOD_FIT}`,
};

export const wgcnaStep = defineStep({
  kind: 'wgcna',
  title: 'WGCNA',
  output: 'module-set',
  parameters: wgcnaParameters,
  evaluate: async (params, context) => (await import('./run-wgcna')).runWgcna(params, context),
  describe(params, nameOf, set) {
    const { top, network, deepSplit, minSize, respectTree, merge } = params;
    const count = set?.rows.length ?? top;
    const rows =
      count === null
        ? 'all rows'
        : `the ${formatCount(count)} ${count === top ? 'most variable' : 'varying'} rows`;
    const power = set?.wgcna
      ? `the power ${set.wgcna.power}${POWER_WORDS[set.wgcna.powerIs]}`
      : 'a soft threshold';
    const result = set?.wgcna
      ? `, which left ${formatCount(set.modules.length)} of ${counted(set.wgcna.unmerged.length, 'module')}`
      : '';
    return [
      `A weighted co-expression network (WGCNA; ${network === 'hybrid' ? 'signed hybrid' : network}, Pearson) was built from ${rows} of ${valueWords(params, nameOf, set)}, with ${power}.`,
      `Genes were clustered by average linkage on 1 − topological overlap, and the tree was cut by the dynamic hybrid method (deepSplit ${deepSplit}, least size ${minSize}, PAM stage ${respectTree ? '' : 'not '}bound to the tree).`,
      `Modules were merged up to an eigengene distance (1 − r) of ${merge}${result}.`,
      profileWords(set),
    ]
      .join(' ')
      .replace(' \n', '\n');
  },
  cite: (_, set) => [PAPERS.weightedNetworks, PAPERS.dynamicTreeCut, ...citeProfiles(set)],
  files: moduleSetFiles,
});

/** WGCNA's modules as gene lists. */
export const wgcnaListsStep = defineStep({
  kind: 'wgcna-lists',
  title: 'Modules',
  output: 'gene-list',
  parameters: { modules: source({ label: 'Modules', kinds: ['module-set'] }) },
  evaluate: async ({ modules }, context) =>
    (await context.value(modules, 'module-set')).modules.map(({ list }) => list),
  describe: () => '',
});

export const moduleTraitsStep = defineStep({
  kind: 'module-traits',
  title: 'Modules and traits',
  output: 'module-set',
  parameters: { lists: geneLists({ label: 'Modules or gene lists' }), ...profiling },
  evaluate: async (params, context) =>
    (await import('./profile-lists')).profileLists(context, params, await context.lists(params.lists)),
  describe: (params, nameOf, set) =>
    `The lists of ${listed(params.lists.map(nameOf), 20)} were profiled as modules in ${valueWords(params, nameOf, set)}, each gene by its most variable row. ${profileWords(set)}`.replace(
      ' \n',
      '\n',
    ),
  cite: (_, set) => citeProfiles(set),
  files: moduleSetFiles,
});

export const moduleSteps: StepDefinition[] = [wgcnaStep, wgcnaListsStep, moduleTraitsStep];
