import type { SampleColumn } from '../../../../core/study/groups';
import type { ExpressionHeatmap } from '../../../../project/queries/network/expression';
import { scoreHeatmap } from '../../../shared/figure/heatmap';

export function nodeHeatmap(
  { nodes, samples, scores, rowTree, sampleTree }: ExpressionHeatmap,
  { name = '', values }: Partial<SampleColumn>,
): ReturnType<typeof scoreHeatmap> {
  const spec = { rows: nodes, columns: samples, values: scores, rowTree, columnTree: sampleTree };
  return scoreHeatmap(spec, 'node', values && { name, values });
}
