import { Menu } from '@mantine/core';
import { IconDots } from '@tabler/icons-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { deleteNode, renameNode } from '../state/steps';
import { IconButton } from './IconButton';
import { NameDialog } from './NameDialog';

interface Props {
  id: string;
  name: string;
  label: string;
  /** Further items. */
  children?: ReactNode;
}

/** Renames or deletes an input or step. */
export function NodeMenu({ id, name, label, children }: Props): ReactElement {
  const [renaming, setRenaming] = useState(false);
  return (
    <>
      <Menu>
        <Menu.Target>
          <IconButton label={`${label} actions`} icon={IconDots} />
        </Menu.Target>
        <Menu.Dropdown>
          {children}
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
    </>
  );
}
