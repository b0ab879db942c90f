import { strengthRamp } from '../../../core/drawing/significance-scale';
import { numberColumn, textColumn, type Table } from '../../../core/table';
import type { SimilarityMatrix } from '../../../project/queries/enrichment/similarity';
import { clusteredHeatmap } from '../../shared/figure/heatmap';
import type { Plot } from '../../shared/figure/plot';

export function similarityPlot({ genes, values, tree }: SimilarityMatrix, title: string): Plot {
  return clusteredHeatmap({
    rows: genes,
    columns: genes,
    values,
    rowTree: tree,
    columnTree: tree,
    title,
    colours: strengthRamp(9),
  });
}

export function similarityTable({ genes, values }: SimilarityMatrix): Table {
  return {
    columns: [textColumn('gene', genes), ...genes.map((gene, i) => numberColumn(gene, 'number', values[i]))],
  };
}
