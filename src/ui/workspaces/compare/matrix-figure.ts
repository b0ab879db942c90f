import type { MatrixChoice, TermMatrix } from '../../../core/compare/matrix';
import { writeTsv } from '../../../core/formats/writers/tsv';
import type { Compared } from '../../../project/queries/compare/terms';
import type { Figure } from '../../shared/figure/figure';
import type { Plot } from '../../shared/figure/plot';
import { ask } from '../../shared/state/engine';
import { termBarPlot } from './matrix-bars';
import { termHeatmap, termPointPlot } from './matrix-plots';

export const MATRIX_PLOTS = {
  Heatmap: termHeatmap,
  'Point plot': termPointPlot,
  'Bar plot': termBarPlot,
} satisfies Record<string, (matrix: TermMatrix, length: 'strength' | 'count') => Plot>;

export type MatrixKind = keyof typeof MATRIX_PLOTS;

/** All but the picture of a figure of terms by lists. */
export function matrixFigure(
  name: string,
  kind: MatrixKind,
  compared: Compared,
  choice: MatrixChoice,
): Omit<Figure, 'svg'> {
  const table = (shape: 'long' | 'matrix') => ask('comparisonMatrixTable', { compared, choice, shape });
  return {
    name: `${kind} of ${name}`,
    table: () => table('long'),
    formats: [
      {
        label: 'Matrix of p-values (TSV)',
        suffix: '.matrix.tsv',
        make: async () => writeTsv(await table('matrix')),
      },
    ],
  };
}
