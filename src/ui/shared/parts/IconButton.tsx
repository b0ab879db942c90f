import { ActionIcon, Tooltip } from '@mantine/core';
import type { TablerIcon } from '@tabler/icons-react';
import type { ComponentProps, ReactElement } from 'react';

interface Props extends Omit<ComponentProps<'button'>, 'color'> {
  label: string;
  icon: TablerIcon;
  small?: boolean;
}

export function IconButton({ label, icon: Icon, small, ...button }: Props): ReactElement {
  return (
    <Tooltip
      label={label}
      disabled={button['aria-expanded'] === true}
      events={{ hover: true, focus: true, touch: false }}
    >
      <ActionIcon
        aria-label={label}
        size={small ? 24 : 30}
        bg={button.disabled ? 'transparent' : undefined}
        {...button}
      >
        <Icon size={small ? 15 : 18} />
      </ActionIcon>
    </Tooltip>
  );
}
