import { Anchor, CloseButton, Group, Select, Stack, TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import { TESTS, type Condition } from '../../../core/genes/select';
import { useQuery } from '../../shared/state/use-query';

interface Props {
  table: string;
  conditions: Condition[];
  onChange: (conditions: Condition[]) => void;
}

export function Conditions({ table, conditions, onChange }: Props): ReactElement {
  const columns = useQuery('tableColumns', { id: table }).data?.columns ?? [];
  const isText = (name: string): boolean => columns.some((column) => column.name === name && column.isText);
  const fresh = (column: string): Condition =>
    isText(column) ? { column, test: 'contains', value: '' } : { column, test: '≥', value: '0' };
  return (
    <Stack gap={4}>
      {conditions.map((condition, i) => {
        const set = (change: Partial<Condition>): void =>
          onChange(conditions.with(i, { ...condition, ...change }));
        return (
          <Group key={i} gap={4} mb={4} role="group" aria-label={`Condition ${i + 1}`}>
            <Select
              aria-label="Column"
              w="100%"
              data={columns.map(({ name }) => name)}
              value={condition.column}
              onChange={(name) => name && set(fresh(name))}
            />
            <Select
              aria-label="Test"
              w={88}
              data={TESTS[isText(condition.column) ? 'text' : 'number']}
              value={condition.test}
              onChange={(test) => test && set({ test })}
            />
            <TextInput
              aria-label="Value"
              flex="1 1 50px"
              value={condition.value}
              onChange={({ target }) => set({ value: target.value })}
            />
            <CloseButton
              aria-label="Remove this condition"
              size="sm"
              onClick={() => onChange(conditions.toSpliced(i, 1))}
            />
          </Group>
        );
      })}
      {columns.length > 0 && (
        <Anchor
          component="button"
          size="xs"
          ta="left"
          w="fit-content"
          onClick={() =>
            onChange([...conditions, fresh((columns.find((column) => !column.isText) ?? columns[0]).name)])
          }
        >
          Add a condition on any column
        </Anchor>
      )}
    </Stack>
  );
}
