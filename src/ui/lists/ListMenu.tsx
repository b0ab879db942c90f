import { Menu } from '@mantine/core';
import { IconDots } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import type { Input, Step } from '../../project/model';
import { originOf } from '../../project/steps';
import { IconButton } from '../parts/IconButton';
import { NameDialog } from '../parts/NameDialog';
import { attempt } from '../state/notices';
import { currentProject, useProject } from '../state/project';
import { deleteNode, renameNode } from '../state/steps';
import { LIST_ACTIONS, type ChosenLists } from './actions';

export function ActionItems({ chosen }: { chosen: ChosenLists }): ReactElement[] {
  const project = useProject();
  return LIST_ACTIONS.filter((action) => chosen.count > 0 && (action.applies?.(chosen, project) ?? true)).map(
    (action) => (
      <Menu.Item key={action.label} py={4} onClick={() => attempt(() => action.run(chosen))}>
        {action.label}
      </Menu.Item>
    ),
  );
}

export function ListMenu({ chosen, node }: { chosen: ChosenLists; node?: Input | Step }): ReactElement {
  const [renaming, setRenaming] = useState(false);
  const origin = (): string => originOf(currentProject(), node?.id ?? '');
  return (
    <>
      <Menu>
        <Menu.Target>
          <IconButton small label={`Use ${chosen.name}`} icon={IconDots} />
        </Menu.Target>
        <Menu.Dropdown>
          <ActionItems chosen={chosen} />
          {node && (
            <>
              <Menu.Divider />
              <Menu.Item py={4} onClick={() => setRenaming(true)}>
                Rename
              </Menu.Item>
              <Menu.Item py={4} onClick={() => deleteNode(origin())}>
                Delete
              </Menu.Item>
            </>
          )}
        </Menu.Dropdown>
      </Menu>
      {renaming && (
        <NameDialog
          title={`Rename ${chosen.name}`}
          initial={chosen.name}
          onName={(name) => renameNode(origin(), name)}
          onClose={() => setRenaming(false)}
        />
      )}
    </>
  );
}
