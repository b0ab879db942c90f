import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import type { ReadOptions } from '../../../core/formats/reading';
import { working } from '../../shared/state/engine';
import { attempt } from '../../shared/state/notices';
import { addFileWith, replaceInput } from './intake';
import { withOption } from './corrections';
import { ReadFailure } from './ReadFailure';
import { setRefusal, useRefusals, type Refusal } from './refusals';

const MOST_AT_ONCE = 50;

function RefusedFile({ refusal: { file, options, problem, replaces } }: { refusal: Refusal }): ReactElement {
  const retry = (...ways: ReadOptions[]): Promise<void> =>
    attempt(() =>
      working(`Adding ${file.name}`, () =>
        replaces ? replaceInput(replaces, file, ways[0]) : addFileWith(file, ways),
      ),
    );
  const members = problem.choices?.find(
    ({ option, chosen }) => option === 'member' && chosen === undefined,
  )?.values;
  const kindAfter = (option: string): ReadOptions =>
    replaces || !['member', 'sheet', 'delimiter'].includes(option) ? { kind: options.kind } : {};
  return (
    <ReadFailure
      problem={problem}
      kind={options.kind}
      onChoose={(option, value) => retry({ ...kindAfter(option), ...withOption(options, option, value) })}
      onDismiss={() => setRefusal(file)}
    >
      {members && !replaces && members.length <= MOST_AT_ONCE && (
        <Button onClick={() => retry(...members.map(({ value }) => ({ member: value })))}>
          Add all {members.length}
        </Button>
      )}
    </ReadFailure>
  );
}

export default function RefusedFiles(): ReactElement[] {
  return useRefusals().map((refusal) => <RefusedFile key={refusal.file.name} refusal={refusal} />);
}
