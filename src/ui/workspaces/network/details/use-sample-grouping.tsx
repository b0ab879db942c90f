import { Select } from '@mantine/core';
import type { ReactNode } from 'react';
import { PALETTE } from '../../../../core/drawing/style';
import { useChoice } from '../../../shared/state/project';

/** The column of the sample table that colours samples, of those with few enough groups, and its picker. */
export function useSampleGrouping(groups: Map<string, string[]>): {
  grouping?: { name: string; values: string[] };
  picker: ReactNode;
} {
  const [chosen, choose] = useChoice('sample grouping', '');
  const names = [...groups]
    .filter(([, values]) => new Set(values).size > 1 && new Set(values).size <= PALETTE.length)
    .map(([name]) => name);
  const name = names.includes(chosen) ? chosen : names[0];
  const values = groups.get(name);
  const data = names.map((value) => ({ value, label: `Samples by ${value}` }));
  return {
    grouping: values && { name, values },
    picker: names.length > 1 && (
      <Select
        aria-label="Group the samples by"
        w={180}
        data={data}
        value={name}
        onChange={(next) => next && choose(next)}
      />
    ),
  };
}
