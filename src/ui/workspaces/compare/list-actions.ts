import type { ListAction } from '../../shared/lists/actions';
import { compareLists } from './start';

export const compareListActions: ListAction[] = [
  {
    label: 'Enrich and compare',
    applies: ({ count }) => count > 1,
    run: ({ references }) => compareLists(references),
  },
];
