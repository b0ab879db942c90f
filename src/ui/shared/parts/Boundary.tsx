import { Box, Button, Center, Loader, Text } from '@mantine/core';
import { Component, Suspense, type ReactElement, type ReactNode } from 'react';
import { problemOf, problemText } from '../../../core/errors';
import { Message } from './Message';

export function Waiting(): ReactElement {
  return (
    <Center flex={1} p="md" aria-busy="true">
      <Loader size="sm" role="status" aria-label="Working" />
    </Center>
  );
}

/** Keeps a fault in one view from taking the rest of the app with it. */
export class Boundary extends Component<{ children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override render(): ReactNode {
    if (this.state.error === undefined)
      return <Suspense fallback={<Waiting />}>{this.props.children}</Suspense>;
    return (
      <Box p="sm">
        <Message tone="problem">
          <Text>This view could not be shown. {problemText(problemOf(this.state.error))}</Text>
          <Button mt="xs" variant="default" onClick={() => this.setState({ error: undefined })}>
            Try again
          </Button>
        </Message>
      </Box>
    );
  }
}
