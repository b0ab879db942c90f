import { UserError } from '../../../core/errors';
import type { Correlations } from '../../../core/expression/correlations';
import { rowsOfNodes } from '../../../core/expression/nodes';
import type { PartnerRanks } from '../../../core/expression/partner-ranks';
import type { Context } from '../../context';
import type { Correlating } from './correlating';
import type { MatrixRows } from './open-rows';

/** Ranks are among all rows in use, or else among the given ones. */
export async function partnerRanks(
  context: Context,
  params: Correlating,
  { matrix, rowNodes }: MatrixRows,
  among = rowsOfNodes(rowNodes),
): Promise<PartnerRanks> {
  if (!matrix)
    throw new UserError({
      file: context.nameOf(params.matrix),
      cause: 'Stored correlations lack the weaker pairs, so they give no ranks.',
      remedy: 'Use the matrix, or a cutoff on r.',
    });
  const { PartnerRanks } = await import('../../../core/expression/partner-ranks');
  return new PartnerRanks(matrix, among, params, context.host.pool, context.task);
}

/** Where a network's edges come from: the cutoff on r, or mutual rank if that is set. */
export async function edgeSource(
  context: Context,
  params: Correlating,
  opened: MatrixRows & { correlations: Correlations },
  among?: Uint32Array,
): Promise<Correlations> {
  if (params.mutualRank === null) return opened.correlations;
  const { mutualRankCorrelations } = await import('../../../core/expression/mutual-rank');
  const ranks = await partnerRanks(context, params, opened, among);
  return mutualRankCorrelations(ranks, params.mutualRank, context.task, opened.unlogged);
}
