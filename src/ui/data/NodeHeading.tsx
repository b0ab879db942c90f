import { Group, Menu, Text, Title } from '@mantine/core';
import { IconDots } from '@tabler/icons-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import type { Input, Step } from '../../project/model';
import { IconButton } from '../parts/IconButton';
import { NameDialog } from '../parts/NameDialog';
import { deleteNode, renameNode } from '../state/steps';

interface Props {
  node: Input | Step;
  note?: ReactNode;
  /** Further items of its menu. */
  items?: ReactNode;
  children?: ReactNode;
}

export function NodeHeading({ node: { id, name }, note, items, children }: Props): ReactElement {
  const [renaming, setRenaming] = useState(false);
  return (
    <Group gap={6} wrap="nowrap" align="start">
      <div style={{ flex: 1, minWidth: 0, overflowWrap: 'anywhere' }}>
        <Title order={2} size="h5">
          {name}
        </Title>
        <Text size="xs" c="dimmed" data-testid="counts">
          {note}
        </Text>
      </div>
      {children}
      <Menu>
        <Menu.Target>
          <IconButton label={`${name} actions`} icon={IconDots} />
        </Menu.Target>
        <Menu.Dropdown>
          {items}
          <Menu.Item onClick={() => setRenaming(true)}>Rename</Menu.Item>
          <Menu.Item onClick={() => deleteNode(id)}>Delete</Menu.Item>
        </Menu.Dropdown>
      </Menu>
      {renaming && (
        <NameDialog
          title={`Rename ${name}`}
          initial={name}
          onName={(next) => renameNode(id, next)}
          onClose={() => setRenaming(false)}
        />
      )}
    </Group>
  );
}
