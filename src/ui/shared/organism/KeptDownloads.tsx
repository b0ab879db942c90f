import { Button, Group, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { titleOf } from '../../../core/organisms/organism';
import { inFull } from '../../../core/organisms/organisms';
import { formatBytes } from '../../../core/wording';
import { attempt } from '../state/notices';
import { deleteDownload, keptWords, useKeptDownloads } from './kept';

export function KeptDownloads(): ReactNode {
  const all = useKeptDownloads() ?? [];
  if (all.length === 0) return null;
  return (
    <Stack component="section" aria-label="Kept downloads" gap={6} mt="sm">
      <Title order={3} size="sm">
        Downloads kept in this browser
      </Title>
      {all.map((kept) => {
        const name = kept.organism ? titleOf(inFull(kept.organism)) : 'Gene Ontology';
        const bytes = kept.files.reduce((sum, { blob }) => sum + blob.size, 0);
        return (
          <Group key={kept.key} gap={6} wrap="nowrap">
            <Text size="xs" flex={1}>
              <b>{name}</b>: {keptWords(kept)}, {formatBytes(bytes)}
            </Text>
            <Button
              variant="default"
              aria-label={`Delete the download of ${name}`}
              onClick={() => attempt(() => deleteDownload(kept.key))}
            >
              Delete
            </Button>
          </Group>
        );
      })}
      <Text size="xs" c="dimmed">
        Each project has its own copy, which stays.
      </Text>
    </Stack>
  );
}
