import { Menu } from '@mantine/core';
import type { ReactElement } from 'react';
import { attempt } from '../state/notices';
import { useProject } from '../state/project';
import { listActions } from '../workspaces';
import type { ChosenLists } from './actions';

export function ActionItems({ chosen }: { chosen: ChosenLists }): ReactElement[] {
  const project = useProject();
  return listActions()
    .filter((action) => chosen.count > 0 && (action.applies?.(chosen, project) ?? true))
    .map((action) => (
      <Menu.Item key={action.label} onClick={() => attempt(() => action.run(chosen))}>
        {action.label}
      </Menu.Item>
    ));
}
