import { CloseButton, Group, Stack, Title } from '@mantine/core';
import { createContext, use, useEffect, type ReactElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { closeGene } from '../gene/show-gene';
import { holdDetails, usePanels } from '../state/panels';
import { Boundary } from './Boundary';
import { InTurn } from './InTurn';
import { PanelToggle } from './PanelToggle';

export const DetailsSlot = createContext<HTMLElement | null>(null);

/** A tab: settings beside the figure. */
export function Workspace({
  settings,
  children,
}: {
  settings: ReactNode;
  children: ReactNode;
}): ReactElement {
  const open = usePanels((panels) => panels.settings);
  return (
    <div className="workspace">
      <section className="workspace-settings" aria-label="Settings" hidden={!open}>
        <Stack gap={10}>
          <Boundary>
            <InTurn>{settings}</InTurn>
          </Boundary>
        </Stack>
      </section>
      <PanelToggle panel="settings" name="Settings" />
      <div className="workspace-main">
        <Boundary>{children}</Boundary>
      </div>
    </div>
  );
}

/** What is known of the selection. Wherever it is rendered, it shows above the gene lists. */
export function Details({
  title,
  onClose,
  covering = false,
  children,
}: {
  title: string;
  onClose: () => void;
  /** A gene's card hides the tab's own details, until it is closed or they change. */
  covering?: boolean;
  children: ReactNode;
}): ReactNode {
  const slot = use(DetailsSlot);
  useEffect(() => {
    if (!covering) closeGene();
    // The focus stays in the tab's own tables and figures, so that the arrow keys lead on from there.
    else if (!document.activeElement?.closest('.workspace')) slot?.focus();
    slot?.scrollTo(0, 0);
    return holdDetails();
  }, [title, covering, slot]);
  const details = (
    <Stack gap={8} data-covering={covering}>
      <Group wrap="nowrap" align="start" gap={4}>
        <Title order={2} size="sm" flex={1} pt={2}>
          {title}
        </Title>
        <CloseButton aria-label="Close the details" size={24} iconSize={16} onClick={onClose} />
      </Group>
      <Boundary>{children}</Boundary>
    </Stack>
  );
  return slot && createPortal(details, slot);
}
