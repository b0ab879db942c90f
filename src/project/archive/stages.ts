import { sourcesOf } from '../edit';
import { findNode, isStep, type Analysis, type Input, type Step } from '../model';
import { kindOf } from '../steps';
import type { ValueKind } from '../values';

/** The paragraphs of the methods, in their order, with the kinds of value that each tells of. */
const KINDS: Record<string, ValueKind[]> = {
  Data: [],
  'Differential expression and gene lists': ['deg', 'gene-list'],
  'Co-expression networks and modules': ['graph', 'module-set', 'findings', 'correlations'],
  Annotation: ['ontology', 'annotation', 'gene-sets'],
  Enrichment: ['enrichment'],
  'Comparison of results': ['comparison'],
};

export const STAGES = Object.keys(KINDS);
const [DATA, LISTS, NETWORKS] = STAGES;

export function stageOf(analysis: Analysis, node: Input | Step): string {
  const stage = STAGES.find((title) => KINDS[title].includes(kindOf(node) as ValueKind)) ?? DATA;
  if (stage !== LISTS) return stage;
  if (!isStep(node)) return DATA;
  // A network's modules are told with the network.
  const sources = sourcesOf(node).flatMap((id) => findNode(analysis, id) ?? []);
  return sources.some((source) => stageOf(analysis, source) === NETWORKS) ? NETWORKS : LISTS;
}
