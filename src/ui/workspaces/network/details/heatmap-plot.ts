import type { Data } from 'plotly.js';
import { paletteColour } from '../../../../core/drawing/style';
import { rampOf } from '../../../../core/graph/picture/colours';
import { numbersOf, textColumn, type Table } from '../../../../core/table';
import type { ExpressionHeatmap } from '../../../../project/queries/network/expression';
import { clusteredHeatmap } from '../../../shared/figure/heatmap';
import { plotText, type Plot } from '../../../shared/figure/plot';

const Z_LIMIT = 3;

export function heatmapPlot(
  { nodes, samples, scores, rowTree, sampleTree }: ExpressionHeatmap,
  groups?: string[],
  title = '',
): Plot {
  const plot = clusteredHeatmap({
    rows: nodes,
    columns: samples,
    values: scores,
    rowTree,
    columnTree: sampleTree,
    title: 'z-score',
    colours: rampOf('safe'),
    range: [-Z_LIMIT, Z_LIMIT],
  });
  if (!groups) return plot;
  const order = sampleTree?.order ?? [...samples.keys()];
  // A strip of each sample's group, above the first row.
  const strip = [...new Set(groups)].map((group, i): Data => {
    const x = [...order.keys()].filter((place) => groups[order[place]] === group);
    const bars = { type: 'bar', x, y: x.map(() => 0.8), base: -1.5, width: 1 } as Data;
    return {
      ...bars,
      name: plotText(group || 'no group'),
      marker: { color: paletteColour(i), line: { width: 0 } },
      hoverinfo: 'name',
    } as Data;
  });
  const { yaxis, legend } = plot.layout;
  return {
    data: [...plot.data, ...strip],
    layout: {
      ...plot.layout,
      barmode: 'overlay',
      showlegend: true,
      legend: { ...legend, title: { text: plotText(title) } },
      yaxis: { ...yaxis, range: [yaxis?.range?.[0], -1.5] },
    },
  };
}

export function scoreTable({ nodes, samples, scores }: ExpressionHeatmap): Table {
  return {
    columns: [
      textColumn('node', nodes),
      ...samples.map((sample, j) => numbersOf(scores, sample, 'number', (row) => row[j])),
    ],
  };
}
