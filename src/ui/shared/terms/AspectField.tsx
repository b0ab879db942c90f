import { Checkbox, Group } from '@mantine/core';
import type { ReactElement } from 'react';

const MEANINGS = new Map([
  ['BP', 'Process (BP)'],
  ['MF', 'Function (MF)'],
  ['CC', 'Component (CC)'],
]);

interface Props {
  label: string;
  aspects: string[];
  /** None means all. */
  value: string[];
  onChange: (aspects: string[]) => void;
}

export function AspectField({ label, aspects, value, onChange }: Props): ReactElement {
  const known = value.filter((aspect) => aspects.includes(aspect));
  const ordered = new Set([...MEANINGS.keys(), ...aspects].filter((aspect) => aspects.includes(aspect)));
  return (
    <Checkbox.Group
      label={label}
      value={known.length > 0 ? known : aspects}
      onChange={(next) =>
        onChange(next.length === aspects.length ? [] : aspects.filter((aspect) => next.includes(aspect)))
      }
    >
      <Group gap="4px 10px" mt={2}>
        {[...ordered].map((aspect) => (
          <Checkbox key={aspect} value={aspect} label={MEANINGS.get(aspect) ?? aspect} />
        ))}
      </Group>
    </Checkbox.Group>
  );
}
