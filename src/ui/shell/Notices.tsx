import { Button, CloseButton, Group, Paper, Progress, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { Message } from '../shared/parts/Message';
import { cancelAll, useActivity } from '../shared/state/engine';
import { dismiss, useNotices } from '../shared/state/notices';

function Activity(): ReactElement {
  const { working, progress } = useActivity();
  return (
    <div data-working={working}>
      {progress && (
        <Paper withBorder shadow="md" px="sm" py={8}>
          <Group wrap="nowrap">
            <Stack gap={4} flex={1} miw={0}>
              <Text size="xs" truncate>
                {progress.label}
              </Text>
              <Progress
                aria-label={progress.label}
                size="sm"
                value={100 * (progress.fraction ?? 1)}
                striped={progress.fraction === undefined}
                transitionDuration={0}
              />
            </Stack>
            <Button variant="default" onClick={cancelAll}>
              Cancel
            </Button>
          </Group>
        </Paper>
      )}
    </div>
  );
}

export function Notices(): ReactElement {
  const notices = useNotices();
  return (
    <Stack component="section" aria-label="Notices" className="notices" gap={6}>
      {notices.map((notice) => (
        <Paper key={notice.text} withBorder shadow="md">
          <Message tone={notice.tone}>
            <Group wrap="nowrap" gap="xs">
              <Text flex={1}>{notice.text}</Text>
              {notice.action && (
                <Button
                  variant="default"
                  onClick={() => {
                    dismiss(notice);
                    notice.action?.run();
                  }}
                >
                  {notice.action.label}
                </Button>
              )}
              <CloseButton aria-label="Dismiss" size="sm" onClick={() => dismiss(notice)} />
            </Group>
          </Message>
        </Paper>
      ))}
      <Activity />
    </Stack>
  );
}
