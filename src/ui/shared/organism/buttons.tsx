import './organism.css';
import { Button } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import { shortName } from '../../../core/organisms/organism';
import { offerWords } from '../../../core/providers/offer';
import { BUNDLED, type BundledFile } from '../../../project/bundled';
import { annotatedOrganism, bundledData, type OrganismChoice } from '../../../project/organism';
import { attempt } from '../state/notices';
import { useProject } from '../state/project';
import { download, takeAtHand, takeKeptOntology } from './actions';
import { keptWords, useKeptDownloads } from './kept';
import { useOrganismState } from './state';

interface Props {
  label: string;
  /** Who is contacted and how much comes, or that nobody is. */
  note: string;
  filled?: boolean;
  run(): Promise<unknown>;
}

export function OfferButton({ label, note, filled, run }: Props): ReactElement {
  const isDownloading = useOrganismState((state) => state.isDownloading);
  return (
    <Button
      className="offer-button"
      variant={filled ? 'filled' : 'default'}
      disabled={isDownloading}
      onClick={() => attempt(run)}
    >
      {label} <small>{note}</small>
    </Button>
  );
}

/** Sets the organism with one click: from a kept download, from the bundled files, or else from the providers. */
export function DataButton({
  choice,
  filled,
  onDone,
}: {
  choice: OrganismChoice;
  filled?: boolean;
  onDone?: () => unknown;
}): ReactNode {
  const all = useKeptDownloads();
  if (!all) return null;
  const organism = annotatedOrganism(choice);
  const kept = all.find(({ key }) => key === organism.proteome);
  const bundled = BUNDLED[bundledData(organism.taxon)[0]?.bundled as BundledFile]?.origin;
  const note = kept
    ? `Kept in this browser: ${keptWords(kept)}.`
    : bundled && `Comes with GeneTrawl: ${bundled}.`;
  return (
    <OfferButton
      label={`${note ? 'Use' : 'Get'} the ${shortName(organism)} data`}
      note={note ?? offerWords(organism)}
      filled={filled}
      run={() => (note ? takeAtHand(choice, kept?.files) : download(choice)).then(onDone)}
    />
  );
}

/** A kept release that is newer than the project's, or else the current one. */
export function NewerGoButton(): ReactNode {
  const all = useKeptDownloads();
  const own = useProject().inputs.find(({ origin }) => origin?.role === 'ontology')?.origin?.release ?? '';
  if (!all) return null;
  const kept = all
    .flatMap(({ files }) => files.filter(({ origin }) => origin.role === 'ontology' && origin.release > own))
    .sort((a, b) => a.origin.release.localeCompare(b.origin.release))
    .at(-1);
  return kept ? (
    <OfferButton
      label="Use a newer Gene Ontology"
      note={`Kept in this browser: release ${kept.origin.release}.`}
      run={() => takeKeptOntology(kept)}
    />
  ) : (
    <OfferButton label="Get the current Gene Ontology" note={offerWords()} run={() => download()} />
  );
}
