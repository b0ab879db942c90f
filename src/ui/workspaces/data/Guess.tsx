import { Button, Group, Stack, Text } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import type { Doubt, ReadOptions } from '../../../core/formats/reading';
import { Message } from '../../shared/parts/Message';

interface Props {
  doubts: Doubt[];
  onAnswer: (options: ReadOptions) => void;
}

/** Asks whether a file was read rightly, with the other likely readings as buttons. */
export function Guess({ doubts, onAnswer }: Props): ReactNode {
  if (doubts.length === 0) return null;
  const alternatives = new Map(
    doubts.flatMap((doubt) => doubt.alternatives).map((each) => [each.label, each]),
  );
  const button = (label: string, options: ReadOptions, variant?: string): ReactElement => (
    <Button key={label} variant={variant} onClick={() => onAnswer(options)}>
      {label}
    </Button>
  );
  return (
    <Message tone="warning">
      <Stack gap={6} py={4} role="group" aria-label="Is this reading right?">
        <Text size="sm" fw={600}>
          Is this reading right? It is a guess.
        </Text>
        {doubts.map(({ cause }) => (
          <Text key={cause} size="sm">
            {cause}
          </Text>
        ))}
        <Group gap={6}>
          {button('Yes, it is right', { confirmed: 'yes' }, 'default')}
          {[...alternatives.values()].map(({ label, options }) => button(label, options, 'default'))}
        </Group>
      </Stack>
    </Message>
  );
}
