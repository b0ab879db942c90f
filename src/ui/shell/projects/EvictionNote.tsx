import { Button, Popover, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { EVICTION } from './persistence';

const LABEL = 'Browser may delete it';

export function EvictionNote({ onSave }: { onSave: () => void }): ReactElement {
  return (
    <Popover shadow="md" width={300} trapFocus returnFocus>
      <Popover.Target>
        <Button
          aria-label={LABEL}
          variant="subtle"
          color="gray"
          px={6}
          fw={400}
          flex="none"
          leftSection={<IconAlertTriangle size={14} />}
        >
          <span className="eviction-words">{LABEL}</span>
        </Button>
      </Popover.Target>
      <Popover.Dropdown>
        <Text size="xs" mb="xs">
          {EVICTION} Save a file of what you need to keep.
        </Text>
        <Button onClick={onSave}>Save a file now</Button>
      </Popover.Dropdown>
    </Popover>
  );
}
