import { Button, Text } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import { problemText } from '../../../core/errors';
import { tryAgain } from '../state/engine';
import type { QueryState } from '../state/use-query';
import { Waiting } from './Boundary';
import { Message } from './Message';
import { Remedy, type Mend } from './Remedy';

interface Props<T> {
  query: QueryState<T>;
  /** Takes the height that is left. */
  fill?: boolean;
  /** Applies the settings that a problem offers as its remedy. */
  onMend?: Mend;
  children: (data: T) => ReactNode;
}

/** Shows a query's answer, or why there is none. An answer that is being replaced fades. */
export function Answer<T>({
  query: { data, problem, cancelled, pending },
  fill,
  onMend,
  children,
}: Props<T>): ReactElement {
  if (data !== undefined) {
    const style = {
      gap: 8,
      opacity: pending ? 0.45 : 1,
      transition: pending ? 'opacity 150ms 300ms' : undefined,
    };
    return (
      <div
        className={fill ? 'fill' : undefined}
        style={fill ? style : { ...style, display: 'grid', gridTemplateColumns: 'minmax(0, 1fr)' }}
        aria-busy={pending}
      >
        {children(data)}
      </div>
    );
  }
  if (pending) return <Waiting />;
  if (!problem && !cancelled) return <></>;
  return (
    <Message tone={problem ? 'problem' : 'note'}>
      <Text>{problem ? problemText(problem) : 'Cancelled. Change the settings, or go on as they are.'}</Text>
      {problem ? (
        <Remedy problem={problem} onMend={onMend} />
      ) : (
        <Button mt={6} variant="default" onClick={tryAgain}>
          Resume
        </Button>
      )}
    </Message>
  );
}
