import type { Findings } from '../../../core/graph/findings';
import type { Context } from '../../context';
import { basisQueries } from './basis';
import { cutoffQueries } from './cutoffs';
import { expressionQueries } from './expression';
import { exportQueries } from './files';
import { networkPicture } from './picture';
import { tableQueries } from './tables';

export const networkQueries = {
  networkPicture,
  networkFindings: (context: Context, { id }: { id: string }): Promise<Findings> =>
    context.value(id, 'findings'),
  ...tableQueries,
  ...expressionQueries,
  ...basisQueries,
  ...cutoffQueries,
  ...exportQueries,
};
