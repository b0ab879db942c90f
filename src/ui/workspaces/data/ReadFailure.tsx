import { CloseButton, Group, Stack, Text } from '@mantine/core';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { problemText } from '../../../core/errors';
import type { ReadProblem } from '../../../core/formats/reading';
import { Fold } from '../../shared/parts/Fold';
import { Message } from '../../shared/parts/Message';
import { Choices } from './Choices';

interface Props extends Pick<ComponentProps<typeof Choices>, 'kind' | 'onChoose'> {
  problem: ReadProblem;
  onDismiss?: () => void;
  children?: ReactNode;
}

/** Why a file cannot be read, with its first lines and the options that might help. */
export function ReadFailure({ problem, onDismiss, children, ...choosing }: Props): ReactElement {
  const { choices = [], excerpt } = problem;
  const open = choices.filter(({ chosen }) => chosen === undefined);
  return (
    <Message tone={open.length > 0 ? 'warning' : 'problem'}>
      <Stack gap={6} py={4}>
        <Group wrap="nowrap" align="start">
          <Text flex={1}>{problemText(problem)}</Text>
          {onDismiss && <CloseButton aria-label={`Dismiss ${problem.file}`} size="sm" onClick={onDismiss} />}
        </Group>
        {excerpt && (
          <pre className="data-excerpt" tabIndex={0}>
            {excerpt.slice(0, 5).join('\n')}
          </pre>
        )}
        {open.length > 0 ? (
          <Choices all choices={open} {...choosing} />
        ) : (
          (excerpt || choices.length > 0) && (
            <Fold title="Read it another way" open={!onDismiss || !choosing.kind}>
              <Choices all choices={choices} {...choosing} />
            </Fold>
          )
        )}
        {children && <Group gap={6}>{children}</Group>}
      </Stack>
    </Message>
  );
}
