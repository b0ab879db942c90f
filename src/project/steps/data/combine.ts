import { UserError } from '../../../core/errors';
import { combineLists } from '../../../core/genes/combine';
import { OWN_NAME } from '../../../core/genes/gene-list';
import { counted, listed } from '../../../core/wording';
import { choice, geneLists } from '../../parameters';
import { defineStep } from '../../step';

export const combineStep = defineStep({
  kind: 'combine',
  title: 'Combined lists',
  output: 'gene-list',
  parameters: {
    operation: choice({
      label: 'Keep the genes that are',
      options: [
        { value: 'union', label: 'In any list (union)' },
        { value: 'intersection', label: 'In all lists (intersection)' },
        { value: 'difference', label: 'In the first list only (difference)' },
      ],
    }),
    lists: geneLists({ label: 'Lists' }),
  },
  async evaluate({ operation, lists }, context) {
    const list = combineLists(context.name, await context.lists(lists), operation);
    if (list.genes.length > 0) return [{ ...list, key: OWN_NAME }];
    throw new UserError({
      file: context.name,
      cause:
        operation === 'intersection'
          ? 'No gene is in all of these lists.'
          : 'Every gene of the first list is in another too.',
      remedy: 'Combine other lists.',
    });
  },
  describe({ operation, lists }, nameOf, value) {
    const [first, ...others] = lists.map(nameOf);
    const what =
      operation === 'difference'
        ? others.length > 0
          ? `genes of ${first} that are not in ${listed(others, 20)}`
          : `genes that only the first list of ${first} has`
        : `${operation} of ${others.length > 0 ? '' : 'the lists of '}${listed([first, ...others], 20)}`;
    return `The ${what} made a list${value ? ` of ${counted(value[0].genes.length, 'gene')}` : ''}.`;
  },
});
