import { Button, Group, Menu, SegmentedControl } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { Place } from '../manual-sections';
import { HelpLink } from './HelpLink';

interface Props<Name> {
  /** Says which sections of the manual explain these views. */
  place: Place;
  /** A rare one waits under "More", with a line on what it is for, until it is chosen. */
  panes: readonly (Name | { name: Name; rare?: string })[];
  shown: Name;
  onShow: (name: Name) => void;
}

export function PaneSwitch<Name extends string>({
  place,
  panes: given,
  shown,
  onShow,
}: Props<Name>): ReactElement {
  const panes = given.map((pane) => (typeof pane === 'string' ? { name: pane } : pane));
  const rare = panes.filter((pane) => pane.rare);
  return (
    <Group gap={6} wrap="nowrap" flex="none">
      <SegmentedControl
        aria-label="Show"
        flex={1}
        data={panes.filter((pane) => !pane.rare || pane.name === shown).map(({ name }) => name)}
        value={shown}
        onChange={(name) => onShow(name as Name)}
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
      <HelpLink place={place} view={shown} />
    </Group>
  );
}
