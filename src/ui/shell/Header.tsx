import { Group, Tabs, Title, useComputedColorScheme, useMantineColorScheme } from '@mantine/core';
import { IconArrowBackUp, IconArrowForwardUp, IconMoon, IconSun } from '@tabler/icons-react';
import { lazy, Suspense, type ReactElement } from 'react';
import { IconButton } from '../shared/parts/IconButton';
import { ProjectControls } from './projects/ProjectControls';
import { redo, undo, useHistory } from '../shared/state/project';
import { HelpMenu } from './HelpMenu';
import { WORKSPACES } from './workspaces';

const GeneSearch = lazy(() => import('../shared/gene/GeneSearch'));

export function Header({ empty }: { empty: boolean }): ReactElement {
  const canUndo = useHistory(({ past }) => past.length > 0);
  const canRedo = useHistory(({ future }) => future.length > 0);
  const dark = useComputedColorScheme() === 'dark';
  const { setColorScheme } = useMantineColorScheme();
  return (
    <header className="app-header">
      <Group className="app-name" flex="none" gap={8} wrap="nowrap">
        <img src="icon.svg" alt="" width={26} height={26} />
        <Title order={1} size={17}>
          GeneTrawl
        </Title>
      </Group>
      <Tabs.List aria-label="Workspaces" style={{ flexWrap: 'nowrap' }}>
        {WORKSPACES.map(({ name }) => (
          <Tabs.Tab key={name} value={name}>
            {name}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      <Suspense>{!empty && <GeneSearch />}</Suspense>
      <Group className="app-controls" gap={2} wrap="nowrap" ml="auto" miw={0}>
        <ProjectControls />
        <IconButton label="Undo" icon={IconArrowBackUp} disabled={!canUndo} onClick={undo} />
        <IconButton label="Redo" icon={IconArrowForwardUp} disabled={!canRedo} onClick={redo} />
        <IconButton
          label={dark ? 'Light colours' : 'Dark colours'}
          icon={dark ? IconSun : IconMoon}
          onClick={() => setColorScheme(dark ? 'light' : 'dark')}
        />
        <HelpMenu />
      </Group>
    </header>
  );
}
