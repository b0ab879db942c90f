import './lists.css';
import { Button, Group, Menu, Text, Title } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { counted, listed } from '../../../core/wording';
import { findNode, nameOf, splitListReference } from '../../../project/model';
import { finalNodesOf } from '../../../project/steps';
import { useProject } from '../state/project';
import { useView } from '../state/view';
import { ActionItems } from './ActionItems';
import { ListSource } from './ListSource';

export default function ListPanel(): ReactElement {
  const project = useProject();
  const nodes = finalNodesOf(project, 'gene-list');
  const [kept, setTicked] = useView<string[]>('lists/ticked', []);
  const ticked = kept.filter((reference) => findNode(project, splitListReference(reference).id));
  const tick = (references: string[], on: boolean): void =>
    setTicked([...ticked.filter((reference) => !references.includes(reference)), ...(on ? references : [])]);
  const name = listed(
    ticked.map((reference) => nameOf(project, reference)),
    2,
  );
  return (
    <section className="fill" aria-label="Gene lists">
      <Group px={12} h={38} flex="none" justify="space-between" wrap="nowrap">
        <Title order={2} size="sm">
          Gene lists
        </Title>
        {ticked.length > 0 && (
          <Menu>
            <Menu.Target>
              <Button size="compact-xs" h={24} rightSection={<IconChevronDown size={13} />}>
                {counted(ticked.length, 'list')} ticked
              </Button>
            </Menu.Target>
            <Menu.Dropdown>
              <ActionItems chosen={{ references: ticked, count: ticked.length, name }} />
              <Menu.Divider />
              <Menu.Item onClick={() => setTicked([])}>Untick all</Menu.Item>
            </Menu.Dropdown>
          </Menu>
        )}
      </Group>
      <div style={{ overflow: 'auto', paddingBottom: 12 }}>
        {nodes.map((node) => (
          <ListSource key={node.id} node={node} ticked={ticked} onTick={tick} />
        ))}
        {nodes.length === 0 && (
          <Text size="xs" c="dimmed" px={12}>
            None yet. Drop or paste a list, select genes from a table, or pick them in any figure.
          </Text>
        )}
      </div>
    </section>
  );
}
