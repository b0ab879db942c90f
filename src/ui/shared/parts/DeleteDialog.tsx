import { Button, Group, List, Text } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import type { Consequences } from '../../../project/deletion';
import type { Step } from '../../../project/model';
import { Dialog } from './Dialog';

interface Props {
  name: string;
  consequences: Consequences;
  onDelete: () => void;
  onClose: () => void;
}

function Steps({ title, steps }: { title: string; steps: Step[] }): ReactNode {
  if (steps.length === 0) return null;
  return (
    <>
      <Text>{title}</Text>
      <List size="sm" mt={4} mb="sm" style={{ overflowWrap: 'anywhere' }}>
        {steps.map(({ id, name }) => (
          <List.Item key={id}>{name}</List.Item>
        ))}
      </List>
    </>
  );
}

export function DeleteDialog({ name, consequences, onDelete, onClose }: Props): ReactElement {
  return (
    <Dialog onClose={onClose} title={`Delete ${name}?`}>
      <Steps title="These are made from it, and are deleted too:" steps={consequences.lost} />
      <Steps title="These go on without it:" steps={consequences.reduced} />
      <Steps title="These picked lists stay, with their universe:" steps={consequences.orphans} />
      <Group justify="end" gap={6}>
        <Button variant="default" data-autofocus onClick={onClose}>
          Keep it
        </Button>
        <Button
          color="red.9"
          onClick={() => {
            onClose();
            onDelete();
          }}
        >
          Delete
        </Button>
      </Group>
    </Dialog>
  );
}
