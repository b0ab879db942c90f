import { Group, Menu, Select } from '@mantine/core';
import { IconDots } from '@tabler/icons-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { deleteNode, renameNode } from '../state/steps';
import { IconButton } from './IconButton';
import { NameDialog } from './NameDialog';

interface Props {
  label: string;
  nodes: readonly { id: string; name: string }[];
  shown: string;
  onShow: (id: string) => void;
  /** Further menu items, such as one that makes a new one. */
  children?: ReactNode;
}

/** Chooses which network, enrichment or comparison a tab shows, and renames or deletes it. */
export function StepPicker({ label, nodes, shown, onShow, children }: Props): ReactElement {
  const [renaming, setRenaming] = useState(false);
  const name = nodes.find((node) => node.id === shown)?.name ?? '';
  return (
    <Group gap={2} wrap="nowrap" align="end">
      <Select
        label={label}
        flex={1}
        miw={0}
        title={name}
        data={nodes.map((node) => ({ value: node.id, label: node.name }))}
        value={shown}
        onChange={(id) => id && onShow(id)}
      />
      <Menu>
        <Menu.Target>
          <IconButton label={`${label} actions`} icon={IconDots} />
        </Menu.Target>
        <Menu.Dropdown>
          {children}
          <Menu.Item onClick={() => setRenaming(true)}>Rename</Menu.Item>
          <Menu.Item onClick={() => deleteNode(shown)}>Delete</Menu.Item>
        </Menu.Dropdown>
      </Menu>
      {renaming && (
        <NameDialog
          title={`Rename ${name}`}
          initial={name}
          onName={(next) => renameNode(shown, next)}
          onClose={() => setRenaming(false)}
        />
      )}
    </Group>
  );
}
