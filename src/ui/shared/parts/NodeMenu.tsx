import { Menu } from '@mantine/core';
import { IconDots } from '@tabler/icons-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { nameOf } from '../../../project/model';
import { useProject } from '../state/project';
import { deleteNode, renameNode } from '../state/steps';
import { IconButton } from './IconButton';
import { NameDialog } from './NameDialog';

interface Props {
  label: string;
  /** The input or step to rename or delete. Without it, the menu has its other items only. */
  id?: string;
  small?: boolean;
  children?: ReactNode;
}

export function NodeMenu({ label, id, small, children }: Props): ReactElement {
  const [renaming, setRenaming] = useState(false);
  const name = nameOf(useProject(), id ?? '');
  return (
    <>
      <Menu>
        <Menu.Target>
          <IconButton small={small} label={label} icon={IconDots} />
        </Menu.Target>
        <Menu.Dropdown>
          {children}
          {id && (
            <>
              {children && <Menu.Divider />}
              <Menu.Item onClick={() => setRenaming(true)}>Rename</Menu.Item>
              <Menu.Item onClick={() => deleteNode(id)}>Delete</Menu.Item>
            </>
          )}
        </Menu.Dropdown>
      </Menu>
      {id && renaming && (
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
