import { Center, Group, Stack, Text, Title } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';

/** Says what a view lacks, with buttons that supply it. */
export function Empty({
  title,
  text,
  children,
}: {
  title: string;
  text?: string;
  children?: ReactNode;
}): ReactElement {
  return (
    <Center flex={1} p="lg">
      <Stack align="center" gap="xs" maw={480} ta="center">
        <Title order={2} size="h4">
          {title}
        </Title>
        {text && <Text c="dimmed">{text}</Text>}
        <Group justify="center" gap="xs">
          {children}
        </Group>
      </Stack>
    </Center>
  );
}
