import { Autocomplete } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { listed } from '../../../core/wording';
import { ask } from '../state/engine';
import { attempt, notify } from '../state/notices';
import { useQuery } from '../state/use-query';
import { showGene } from './show-gene';

const PAUSE_MS = 150;

/** Opens a gene's card by any of its ids. */
export default function GeneSearch(): ReactElement {
  const [typed, setTyped] = useState('');
  const [paused] = useDebouncedValue(typed, PAUSE_MS);
  const { data } = useQuery('geneSearch', paused.trim() ? { text: paused } : undefined);
  const found = data?.text === typed ? data.found : [];
  const open = (gene: string): void => {
    showGene(gene);
    // The field is first given the option's text.
    setTimeout(() => setTyped(''));
  };
  const submit = async (): Promise<void> => {
    const all = (await ask('geneSearch', { text: typed })).found;
    const best = all.filter(({ by }) => by === all[0].by).map(({ gene }) => gene);
    if (best.length === 0) notify(`No gene of this project is called “${typed.trim()}”.`);
    else if (best.length === 1 || all[0].by === 'name') open(best[0]);
    else notify(`“${typed.trim()}” may be ${listed(best)}. Choose one from the list.`);
  };
  return (
    <Autocomplete
      className="gene-search"
      aria-label="Search for a gene"
      placeholder="Gene or id"
      leftSection={<IconSearch size={14} />}
      leftSectionPointerEvents="none"
      comboboxProps={{ width: 220, position: 'bottom-start', shadow: 'md' }}
      data={found.map(({ gene }) => gene)}
      filter={({ options }) => options}
      renderOption={({ option: { value } }) =>
        found.find(({ gene }) => gene === value)?.by === 'other id' ? `${value} (${typed.trim()})` : value
      }
      value={typed}
      onChange={setTyped}
      onOptionSubmit={open}
      onKeyDown={({ key, currentTarget }) => {
        if (key === 'Enter' && typed.trim() && !currentTarget.getAttribute('aria-activedescendant'))
          void attempt(submit);
      }}
    />
  );
}
