import { Button, Group, Stack, Text, Title } from '@mantine/core';
import { useEffect, useState, type ReactElement } from 'react';
import { formatBytes } from '../../../core/wording';
import { notify } from '../../shared/state/notices';
import { deleteCopy, matrixCopies, type MatrixCopy } from './matrix-copies';

/** Listed anew whenever `projects` changes. */
export function MatrixCopies({ projects }: { projects: unknown }): ReactElement | null {
  const [copies, setCopies] = useState<MatrixCopy[]>([]);
  useEffect(() => void matrixCopies().then(setCopies, () => {}), [projects]);
  const remove = (copy: MatrixCopy): void =>
    void deleteCopy(copy).then(
      () => setCopies((all) => all.filter((other) => other !== copy)),
      () => notify('That copy is being read. Delete it when the work has ended.', 'warning'),
    );
  if (copies.length === 0) return null;
  return (
    <Stack gap={6} mt="lg" component="section" aria-label="Binary copies of large matrices">
      <Title order={3} size="sm">
        Binary copies of large matrices
      </Title>
      <Text size="xs" c="dimmed">
        They save reading the text again. Deleting one loses no work, but you may have to drop its file again.
      </Text>
      {copies.map((copy) => (
        <Group key={copy.file} wrap="nowrap" gap="sm">
          <Text size="sm" flex={1} truncate>
            {copy.name ?? 'A matrix of no kept project'}
          </Text>
          <Text size="sm" c="dimmed">
            {formatBytes(copy.bytes)}
          </Text>
          <Button variant="default" onClick={() => remove(copy)}>
            Delete copy
          </Button>
        </Group>
      ))}
    </Stack>
  );
}
