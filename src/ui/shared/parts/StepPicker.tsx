import { Group, Select } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import { NodeMenu } from './NodeMenu';

interface Props {
  label: string;
  nodes: readonly { id: string; name: string }[];
  shown: string;
  onShow: (id: string) => void;
  /** Further menu items, such as one that makes a new one. */
  children?: ReactNode;
}

/** Chooses which network, enrichment or comparison a tab shows, and renames or deletes it. */
export function StepPicker({ label, nodes, shown, onShow, children }: Props): ReactElement {
  const name = nodes.find((node) => node.id === shown)?.name ?? '';
  return (
    <Group gap={2} wrap="nowrap" align="end">
      <Select
        label={label}
        flex={1}
        miw={0}
        title={name}
        data={nodes.map((node) => ({ value: node.id, label: node.name }))}
        value={shown}
        onChange={(id) => id && onShow(id)}
      />
      <NodeMenu label={`${label} actions`} id={shown}>
        {children}
      </NodeMenu>
    </Group>
  );
}
