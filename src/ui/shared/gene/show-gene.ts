import { revealDetails } from '../state/panels';
import { setView, useView } from '../state/view';

const KEY = 'gene/shown';

/** Opens the card of a gene, a probe or a node. It lies over the tab's own details until it is closed. */
export function showGene(gene: string): void {
  if (!gene) return;
  setView(KEY, gene);
  revealDetails();
}

export const closeGene = (): void => setView(KEY, undefined);

/** '' for none. */
export const useShownGene = (): string => useView(KEY, '')[0];
