import type { ListAction } from '../../shared/lists/actions';
import { compareLists } from '../../shared/start/comparison';

const compareListActions: ListAction[] = [
  {
    label: 'Enrich and compare',
    rank: 30,
    applies: ({ count }) => count > 1,
    run: ({ references }) => compareLists(references),
  },
];

export default compareListActions;
