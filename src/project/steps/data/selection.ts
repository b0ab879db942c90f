import { UserError } from '../../../core/errors';
import type { GeneList } from '../../../core/genes/gene-list';
import type { Regulation } from '../../../core/genes/select';
import { counted } from '../../../core/wording';
import type { Context } from '../../context';
import { choice, choices, optionalNumber } from '../../parameters';

/** What a selection and a series of them share. */
export const selectionParameters = {
  p: choice({
    label: 'Kind of p-value',
    options: [
      { value: 'adjustedP', label: 'Adjusted (FDR)' },
      { value: 'p', label: 'Raw' },
    ],
  }),
  minFold: optionalNumber({
    label: 'Least |log2 fold change|',
    hint: '1 is twice or half.',
    min: 0,
    step: 0.25,
    initial: 1,
    placeholder: 'Any',
  }),
  directions: choices<Regulation>({
    label: 'A list of the genes that go',
    options: [
      { value: 'up', label: 'Up' },
      { value: 'down', label: 'Down' },
      { value: 'both', label: 'Either way' },
    ],
    initial: ['both'],
  }),
};

export const P_WORDS = { adjustedP: 'adjusted p', p: 'unadjusted p' };

export function directionWords(directions: Regulation[]): string {
  const words = directions.map((direction) =>
    direction === 'both' ? 'all of them' : `the ${direction}-regulated ones`,
  );
  return directions.join() === 'both'
    ? ''
    : `, taking ${words.join(' and ')}${directions.length > 1 ? ' separately' : ''}`;
}

export function listName(...parts: (string | number)[]): string {
  return parts.filter((part) => part !== '' && part !== 'both').join(' ');
}

export function withoutEmpty(lists: GeneList[], context: Context): GeneList[] {
  const empty = lists.filter(({ genes }) => genes.length === 0).map(({ name }) => name);
  if (empty.length === lists.length)
    throw new UserError({
      file: context.name,
      cause: lists.length > 0 ? 'No gene passes.' : 'No direction or threshold is chosen.',
      remedy: lists.length > 0 ? 'Loosen the thresholds in the Data tab.' : 'Choose one in the Data tab.',
    });
  if (empty.length > 0)
    context.warn({ message: `No gene passes for ${counted(empty.length, 'list')}, left out.`, items: empty });
  return lists.filter(({ genes }) => genes.length > 0);
}
