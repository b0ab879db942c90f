import type { Basis } from '../../../project/steps/enrichment/basis';
import { setView, showTab } from '../../shared/state/view';

export const PANES = ['Browse', 'Genes', 'Graph', 'Similarity'] as const;
export type Pane = (typeof PANES)[number];

export interface OntologyProps {
  basis: Basis;
  aspects: string[];
  evidence: string[];
  term: string;
  onChoose: (term: string) => void;
}

export function showSimilarity(list: string): void {
  setView('ontology/list', list);
  setView('ontology/similarity-of', 'list');
  setView('ontology/pane', 'Similarity');
  showTab('Ontology');
}

export function showInducedGraph(list: string): void {
  setView('ontology/list', list);
  setView('ontology/graph-of', 'list');
  setView('ontology/pane', 'Graph');
  showTab('Ontology');
}
