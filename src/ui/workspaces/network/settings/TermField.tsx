import { Select } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { cellAt } from '../../../../core/table';
import type { Basis } from '../../../../project/steps/enrichment/basis';
import { useQuery } from '../../../shared/state/use-query';

const MOST_OFFERED = 30;

export function TermField({
  basis,
  term,
  onChange,
}: {
  basis: Basis;
  term: string;
  onChange: (term: string) => void;
}): ReactElement {
  const [typed, setTyped] = useState('');
  const { data } = useQuery(
    'ontologySearch',
    typed.length > 1 || term ? { basis, text: typed || term } : undefined,
  );
  const options =
    data?.ids
      .slice(0, MOST_OFFERED)
      .map((id, row) => ({ value: id, label: `${cellAt(data.table.columns[0], row)} (${id})` })) ?? [];
  return (
    <Select
      label="Term"
      placeholder="Type a name or an id"
      searchable
      data={options}
      filter={(found) => found.options}
      value={term || null}
      onInput={({ currentTarget }) => setTyped(currentTarget.value)}
      onChange={(id) => onChange(id ?? '')}
    />
  );
}
