import { CloseButton, Group, Stack, Title } from '@mantine/core';
import { createContext, use, type ReactElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Boundary } from './Boundary';
import { InTurn } from './InTurn';

export const DetailsSlot = createContext<HTMLElement | null>(null);

/** A tab: settings beside the figure. */
export function Workspace({
  settings,
  children,
}: {
  settings: ReactNode;
  children: ReactNode;
}): ReactElement {
  return (
    <div className="workspace">
      <section className="workspace-settings" aria-label="Settings">
        <Stack gap={10}>
          <Boundary>
            <InTurn>{settings}</InTurn>
          </Boundary>
        </Stack>
      </section>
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
  children,
}: {
  title: string;
  onClose: () => void;
  children: ReactNode;
}): ReactNode {
  const slot = use(DetailsSlot);
  const details = (
    <Stack gap={8}>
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
