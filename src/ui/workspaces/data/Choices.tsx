import { Checkbox, MultiSelect, Select, SimpleGrid } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import { FILE_KINDS, KIND_TITLES, type FileKind } from '../../../core/formats/kinds';
import type { Choice, ReadOptions } from '../../../core/formats/reading';
import { formatCount } from '../../../core/wording';
import { Fold } from '../../shared/parts/Fold';

type OnChoose = (option: keyof ReadOptions, value: string | string[]) => void;

const LAYOUT = new Set(['delimiter', 'header', 'groupColumn', 'statisticColumn', 'nameColumn']);
const MOST_TICKS = 60;
const MOST_CHIPS = 8;

const withCount = ({ value, label, count }: Choice['values'][number]) => ({
  value,
  label: count === undefined ? label : `${label} (${formatCount(count)})`,
});
const isTally = ({ option }: Choice): boolean => option.startsWith('without');

function ChoiceField({
  choice: { option, label, values, chosen },
  onChoose,
}: {
  choice: Choice;
  onChoose: OnChoose;
}): ReactElement {
  const shared = { label, data: values.map(withCount), searchable: values.length > 15, limit: 200 };
  if (Array.isArray(chosen))
    return (
      <MultiSelect
        {...shared}
        style={{ gridColumn: 'span 2' }}
        placeholder={chosen.length > 0 ? undefined : 'None'}
        value={chosen}
        onChange={(value) => onChoose(option, value)}
      />
    );
  return (
    <Select
      {...shared}
      placeholder="Choose"
      value={chosen ?? null}
      onChange={(value) => value !== null && onChoose(option, value)}
    />
  );
}

function Tally({ choice, onChoose }: { choice: Choice; onChoose: OnChoose }): ReactElement {
  if (choice.values.length > MOST_TICKS) return <ChoiceField choice={choice} onChoose={onChoose} />;
  return (
    <Checkbox.Group
      label={choice.label}
      value={choice.chosen as string[]}
      onChange={(value) => onChoose(choice.option, value)}
    >
      <SimpleGrid cols={5} spacing={6} mt={4}>
        {choice.values.map(withCount).map(({ value, label }) => (
          <Checkbox key={value} value={value} label={label} />
        ))}
      </SimpleGrid>
    </Checkbox.Group>
  );
}

interface Props {
  kind: FileKind | undefined;
  choices: Choice[];
  /** Folds nothing away, as after a failure. */
  all?: boolean;
  onChoose: OnChoose;
}

/** How a file is read: its kind, and whatever its reader offers to correct. */
export function Choices({ kind, choices, all, onChoose }: Props): ReactElement {
  const kinds: Choice = {
    option: 'kind',
    label: 'Read as',
    chosen: kind,
    values: FILE_KINDS.map((value) => ({ value, label: KIND_TITLES[value] })),
  };
  const isRare = ({ option, chosen }: Choice): boolean =>
    !all &&
    ((LAYOUT.has(option) && (!option.endsWith('Column') || chosen === '')) ||
      (option === 'ignoredColumns' && (chosen?.length ?? 0) > MOST_CHIPS));
  const fields = (shown: Choice[]): ReactNode => (
    <div className="data-choices">
      {shown.map((choice) => (
        <ChoiceField key={choice.option} choice={choice} onChoose={onChoose} />
      ))}
    </div>
  );
  const plain = [kinds, ...choices].filter((choice) => !isTally(choice));
  return (
    <>
      {fields(plain.filter((choice) => !isRare(choice)))}
      {choices.some(isTally) && (
        <Fold title="Evidence codes and sources" open={all}>
          {choices.filter(isTally).map((choice) => (
            <Tally key={choice.option} choice={choice} onChoose={onChoose} />
          ))}
        </Fold>
      )}
      {plain.some(isRare) && <Fold title="More options">{fields(plain.filter(isRare))}</Fold>}
    </>
  );
}
