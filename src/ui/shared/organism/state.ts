import { create } from 'zustand';
import type { Download } from '../../../core/providers/download';
import type { OrganismChoice } from '../../../project/organism';
import { useHistory } from '../state/project';

/** A download that had gaps. The project stays as it was until the user decides. */
export interface Shortfall {
  /** None where only the ontology was asked for. */
  choice?: OrganismChoice;
  download: Download;
}

interface OrganismState {
  dialog?: 'organism' | 'shortfall';
  /** It outlives its dialog, so that the missing files can be dropped later. */
  shortfall?: Shortfall;
  isDownloading?: boolean;
}

export const useOrganismState = create<OrganismState>(() => ({}));

export const chooseOrganism = (): void => useOrganismState.setState({ dialog: 'organism' });
export const closeDialog = (): void => useOrganismState.setState({ dialog: undefined });

useHistory.subscribe(({ opening }, before) => {
  if (opening !== before.opening) useOrganismState.setState({ dialog: undefined, shortfall: undefined });
});
