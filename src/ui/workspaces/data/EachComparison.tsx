import { Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Choice } from '../../../core/formats/reading';
import type { Input } from '../../../project/model';
import { addInputs } from '../../shared/ids/matching';
import { attempt } from '../../shared/state/notices';
import { useProject } from '../../shared/state/project';
import { withOption } from './corrections';

const MOST_AT_ONCE = 50;

/** Rankings and colours need one comparison, and results one list: this adds the file once for each. */
export function EachComparison({ input, choices }: { input: Input; choices: Choice[] }): ReactNode {
  const { inputs } = useProject();
  const choice = choices.find(({ option, chosen }) =>
    input.kind === 'results'
      ? option === 'group'
      : ['sheet', 'comparison', 'group'].includes(option) && chosen === '',
  );
  if (!choice) return null;
  const option = choice.option as 'sheet' | 'comparison' | 'group';
  const isThere = (name: string): boolean =>
    inputs.some(({ content, options }) => content === input.content && options[option] === name);
  const names = (choice.parts ?? choice.values.map(({ value }) => value)).filter(
    (name) => name && name !== choice.chosen && !isThere(name),
  );
  if (names.length === 0 || names.length > MOST_AT_ONCE) return null;
  const add = (): Promise<void> =>
    attempt(() =>
      addInputs(
        names.map((name) => ({
          ...input,
          name: `${input.name} ${name}`,
          options: withOption(input.options, option, name),
        })),
      ),
    );
  return (
    <Group>
      <Button variant="default" onClick={add}>
        {input.kind === 'results' ? 'Add the other lists too' : 'Add each comparison as a table of its own'}
      </Button>
    </Group>
  );
}
