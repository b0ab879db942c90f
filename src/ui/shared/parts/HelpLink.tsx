import { ActionIcon, Tooltip } from '@mantine/core';
import { IconHelp } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { manualAddress, type Place } from '../manual-sections';

const LABEL = 'Explain this view';

/** Opens the manual, in another tab, at the section on this view. */
export function HelpLink({ place, view }: { place: Place; view: string }): ReactElement {
  return (
    <Tooltip label={LABEL} events={{ hover: true, focus: true, touch: false }}>
      <ActionIcon
        component="a"
        href={manualAddress(place, view)}
        target="_blank"
        aria-label={LABEL}
        variant="subtle"
        c="dimmed"
        size={24}
      >
        <IconHelp size={15} />
      </ActionIcon>
    </Tooltip>
  );
}
