import { Anchor, Box, Button, Group, Stack, Text } from '@mantine/core';
import { useEffect, useState, type ReactElement } from 'react';
import { counted } from '../../../core/wording';
import { KeptDownloads } from '../../shared/organism/KeptDownloads';
import { Dialog } from '../../shared/parts/Dialog';
import { Message } from '../../shared/parts/Message';
import { NameDialog } from '../../shared/parts/NameDialog';
import { attempt } from '../../shared/state/notices';
import { editProject } from '../../shared/state/project';
import { currentProjectId, deleteProject, reopen, useSaveState } from './autosave';
import { keptProjects, storeProject, type KeptProject } from '../../shared/state/storage';
import { MatrixCopies } from './MatrixCopies';
import { EVICTION, useMayEvict } from './persistence';

function Row({
  kept,
  onChange,
  onOpen,
}: {
  kept: KeptProject;
  onChange: () => void;
  onOpen: () => void;
}): ReactElement {
  const [asking, setAsking] = useState<'name' | 'delete'>();
  const { id, project, revision, savedAt } = kept;
  const isOpen = id === currentProjectId();
  const change = (action: () => unknown): void => void attempt(action).then(onChange);
  const rename = (name: string): void =>
    change(() =>
      isOpen ? editProject((open) => ({ ...open, name })) : storeProject(id, { ...project, name }, revision),
    );
  return (
    <Group role="listitem" wrap="nowrap" gap={6}>
      <Stack gap={0} flex={1} miw={0}>
        <Anchor component="button" size="sm" ta="left" truncate fw={600} onClick={onOpen}>
          {project.name || 'Untitled project'}
        </Anchor>
        <Text size="xs" c="dimmed">
          {isOpen && 'Open now · '}
          {counted(project.inputs.length, 'file')}, {counted(project.steps.length, 'step')} ·{' '}
          {new Date(savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}
        </Text>
      </Stack>
      <Button variant="default" onClick={() => setAsking(asking === 'delete' ? undefined : 'name')}>
        {asking === 'delete' ? 'Keep it' : 'Rename'}
      </Button>
      <Button
        variant={asking === 'delete' ? 'filled' : 'default'}
        color="red.9"
        onClick={() => (asking === 'delete' ? change(() => deleteProject(id)) : setAsking('delete'))}
      >
        {asking === 'delete' ? 'Delete for good' : 'Delete'}
      </Button>
      {asking === 'name' && (
        <NameDialog
          title={`Rename ${project.name}`}
          initial={project.name}
          onName={rename}
          onClose={() => setAsking(undefined)}
        />
      )}
    </Group>
  );
}

export default function KeptProjects({ onClose }: { onClose: () => void }): ReactElement {
  const [projects, setProjects] = useState<KeptProject[]>();
  const [changes, setChanges] = useState(0);
  const state = useSaveState();
  const mayEvict = useMayEvict();
  useEffect(() => void keptProjects().then(setProjects, () => setProjects([])), [changes, state]);
  const open = (kept: KeptProject): void => {
    if (kept.id !== currentProjectId()) reopen(kept);
    onClose();
  };
  return (
    <Dialog onClose={onClose} title="Projects in this browser" size="lg">
      {mayEvict && (
        <Box mb="sm">
          <Message tone="warning">{EVICTION}</Message>
        </Box>
      )}
      <Stack gap="sm" role="list" aria-busy={!projects}>
        {projects?.map((kept) => (
          <Row key={kept.id} kept={kept} onChange={() => setChanges(changes + 1)} onOpen={() => open(kept)} />
        ))}
      </Stack>
      <Text size="xs" c="dimmed" mt="md">
        {projects?.length === 0 && 'None yet. '}Projects are kept as you work, in this browser only. Clearing
        its site data deletes them: save a file of what you need to keep.
      </Text>
      <MatrixCopies projects={projects} />
      <KeptDownloads />
    </Dialog>
  );
}
