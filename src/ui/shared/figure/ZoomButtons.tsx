import { ActionIcon } from '@mantine/core';
import { IconFocusCentered, IconMinus, IconPlus } from '@tabler/icons-react';
import type { ReactElement } from 'react';

const STEP = 1.5;

export function ZoomButtons({
  onZoom,
  onFit,
}: {
  onZoom: (factor: number) => void;
  onFit: () => void;
}): ReactElement {
  const buttons = [
    { label: 'Zoom in', Icon: IconPlus, run: () => onZoom(STEP) },
    { label: 'Zoom out', Icon: IconMinus, run: () => onZoom(1 / STEP) },
    { label: 'Fit', Icon: IconFocusCentered, run: onFit },
  ];
  return (
    <ActionIcon.Group className="zoom-buttons" orientation="vertical">
      {buttons.map(({ label, Icon, run }) => (
        <ActionIcon key={label} variant="default" size={26} aria-label={label} title={label} onClick={run}>
          <Icon size={15} />
        </ActionIcon>
      ))}
    </ActionIcon.Group>
  );
}
