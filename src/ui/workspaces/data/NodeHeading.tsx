import { Group, Text, Title } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import type { Input, Step } from '../../../project/model';
import { NodeMenu } from '../../shared/parts/NodeMenu';

interface Props {
  node: Input | Step;
  note?: ReactNode;
  /** Further items of its menu. */
  items?: ReactNode;
  children?: ReactNode;
}

export function NodeHeading({ node: { id, name }, note, items, children }: Props): ReactElement {
  return (
    <Group gap={6} wrap="nowrap" align="start">
      <div style={{ flex: 1, minWidth: 0, overflowWrap: 'anywhere' }}>
        <Title order={2} size="h5">
          {name}
        </Title>
        <Text size="xs" c="dimmed" data-testid="counts">
          {note}
        </Text>
      </div>
      {children}
      <NodeMenu label={`${name} actions`} id={id}>
        {items}
      </NodeMenu>
    </Group>
  );
}
