import { correctionFor } from '../../../core/enrichment/correct';
import { universeSizes, type Enrichment } from '../../../core/enrichment/enrich';
import { METHODS } from '../../../core/enrichment/method-names';
import type { Correction } from '../../../core/enrichment/settings';
import { addTo } from '../../../core/indices';
import { counted, listed } from '../../../core/wording';
import { PAPERS } from '../papers';
import type { EnrichmentParams } from './parameters';

const DIRECTIONS = {
  over: 'over-representation',
  under: 'under-representation',
  both: 'over- or under-representation',
};

const EDGES = { is_a: 'is_a', part_of: 'is_a and part_of', all: 'is_a, part_of and regulates' };
const TESTS = new Map([
  ['fisher', 'Fisher’s exact test'],
  ['binomial', 'the binomial test'],
  ['ks', 'the one-sided Kolmogorov-Smirnov test'],
  ['t', 'the one-sided Welch t test'],
]);

/** By the ids of methods and corrections. */
const CITED: [RegExp, string][] = [
  [/^(elim|weight|lea)|\.ks$|\.t$/, PAPERS.topGo],
  [/^parentchild/, PAPERS.parentChild],
  [/^conditional/, PAPERS.goStats],
  [/^gsea$/, PAPERS.gsea],
  [/^gsea$/, PAPERS.fgsea],
  [/^BH$/, PAPERS.benjaminiHochberg],
  [/^BY$/, PAPERS.benjaminiYekutieli],
  [/^holm$/, PAPERS.holm],
  [/^gohypergall$/, PAPERS.goHyperGAll],
  [/^random$/, PAPERS.categoryCompare],
];

/** The chosen methods' labels, by the correction that they get. */
function corrections({ methods, correction }: EnrichmentParams): Map<Correction, string[]> {
  const found = new Map<Correction, string[]>();
  for (const method of METHODS.filter(({ id }) => methods.includes(id))) {
    addTo(found, correctionFor(method, correction), method.label);
  }
  return found;
}

function methodWords(id: string, params: EnrichmentParams): string {
  if (id === 'gsea')
    return `preranked GSEA (${counted(params.permutations, 'random set')} and multilevel splitting, seed ${params.seed})`;
  const [algorithm, test] = id.split('.');
  const odds = params.oddsCutoff === null ? '' : `, odds ratio ${params.oddsCutoff}`;
  const detail = new Map([
    ['elim', ` (cutoff ${params.cutoff})`],
    ['conditional', ` (cutoff ${params.cutoff}${odds})`],
    ['parentchild', ` (${params.parentJoin})`],
  ]).get(algorithm);
  return `${algorithm === 'classic' ? '' : `${algorithm}${detail ?? ''} with `}${TESTS.get(test)}`;
}

function universeWords(params: EnrichmentParams, nameOf: (id: string) => string, value?: Enrichment): string {
  if (params.universe === 'number')
    return `The universe was taken as ${counted(params.universeSize, 'gene')}.`;
  const measured = value?.lists.filter(
    ({ list, scores, ranking }) => list.universe ?? scores ?? ranking,
  ).length;
  const origin =
    params.universe === 'source'
      ? `the genes of ${nameOf(params.universeSource)}`
      : measured === 0 || (params.universe === 'annotated' && !measured)
        ? 'all genes of the annotation'
        : `each list’s measured genes${measured === value?.lists.length ? '' : ' or, where those were unknown, all genes of the annotation'}`;
  const kept = params.keepUnannotated ? 'annotated or not' : 'as far as they had an annotation';
  return `The universe was ${origin}${params.withMissing ? ', rows without a p-value included' : ''}, ${kept}${value ? ` (${universeSizes(value)})` : ''}.`;
}

export function describeEnrichment(
  params: EnrichmentParams,
  nameOf: (id: string) => string,
  value?: Enrichment,
): string {
  const lists = value?.lists.map(({ list }) => list.name) ?? params.lists.map(nameOf);
  const methods = listed(
    params.methods.map((id) => methodWords(id, params)),
    Infinity,
  );
  const sizes =
    params.maxSize === null ? `at least ${params.minSize}` : `${params.minSize} to ${params.maxSize}`;
  const version = value?.annotated.ontology.version;
  const scores = new Set(
    value?.lists.flatMap(({ scores, ranking }) => [
      ...(scores ? [`${scores.decreasing ? 'falling' : 'rising'} ${scores.name}`] : []),
      ...(ranking ? [`${ranking.name} for GSEA`] : []),
    ]),
  );
  const corrected: Record<Correction, string> = {
    BH: 'adjusted by the method of Benjamini and Hochberg',
    BY: 'adjusted by the method of Benjamini and Yekutieli',
    holm: 'adjusted by Holm’s method',
    bonferroni: 'adjusted by Bonferroni’s method',
    gohypergall: `multiplied by the number of terms with at least ${counted(params.leastDirectGenes, 'direct gene')} of the list`,
    random: `given a false discovery rate from ${counted(params.randomLists, 'random list')} (seed ${params.seed})`,
    none: 'not adjusted',
  };
  return [
    `The genes of ${listed(lists, 8)} were tested for ${DIRECTIONS[params.direction]} in the terms of ${nameOf(params.annotation)} with ${sizes} genes, by ${methods}.`,
    (value?.annotated.hasGraph ?? params.ontology) &&
      `Annotations were propagated along the ${EDGES[params.relations]} edges of ${nameOf(params.ontology)}${version ? ` (${version})` : ''}.`,
    params.rootAsUnknown && 'Each root was tested on its direct genes.',
    scores.size > 0 && `Genes were ranked by ${listed([...scores])}.`,
    universeWords(params, nameOf, value),
    ...[...corrections(params)].map(
      ([correction, labels]) =>
        `P-values of ${listed(labels, Infinity)} were ${corrected[correction]}${correction === 'none' ? '' : ', for each list and aspect'}.`,
    ),
  ]
    .filter(Boolean)
    .join(' ');
}

export function citeEnrichment(params: EnrichmentParams): string[] {
  const used = [...params.methods, ...corrections(params).keys()];
  return CITED.filter(([pattern]) => used.some((name) => pattern.test(name))).map(([, paper]) => paper);
}
