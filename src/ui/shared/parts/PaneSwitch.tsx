import { Button, Group, Menu, SegmentedControl } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactElement } from 'react';

interface Props {
  /** A rare one waits under "More", with a line on what it is for, until it is chosen. */
  panes: { name: string; rare?: string }[];
  shown: string;
  onShow: (name: string) => void;
}

export function PaneSwitch({ panes, shown, onShow }: Props): ReactElement {
  const rare = panes.filter((pane) => pane.rare);
  return (
    <Group gap={6} wrap="nowrap" flex="none">
      <SegmentedControl
        aria-label="Show"
        flex={1}
        data={panes.filter((pane) => !pane.rare || pane.name === shown).map(({ name }) => name)}
        value={shown}
        onChange={onShow}
      />
      {rare.length > 0 && (
        <Menu position="bottom-end">
          <Menu.Target>
            <Button
              variant="default"
              flex="none"
              aria-label="More views"
              rightSection={<IconChevronDown size={13} />}
            >
              More
            </Button>
          </Menu.Target>
          <Menu.Dropdown>
            {rare.map(({ name, rare: purpose }) => (
              <Menu.Item key={name} onClick={() => onShow(name)}>
                <b>{name}</b>: {purpose}
              </Menu.Item>
            ))}
          </Menu.Dropdown>
        </Menu>
      )}
    </Group>
  );
}
