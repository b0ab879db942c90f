import type { Data } from 'plotly.js';
import { gridOf, type GridSpec } from './grid';
import { plotText, type Plot } from './plot';
import { NEUTRAL } from '../../../core/drawing/style';

const MOST_LABELLED = 80;
const UNLABELLED_SIDE = 360;

export interface HeatmapSpec extends Omit<GridSpec, 'cellWidth' | 'cellHeight'> {
  /** One for each row, in the order of `rows` and `columns`; NaN shows grey. */
  values: readonly ArrayLike<number>[];
  /** Of the colour bar. */
  title: string;
  /** From the low end of `range` to the high. */
  colours: readonly string[];
  range?: [number, number];
}

export function colourScale(colours: readonly string[]): [number, string][] {
  return colours.map((colour, i) => [i / (colours.length - 1), colour]);
}

const cellSize = (count: number): number =>
  count > MOST_LABELLED ? UNLABELLED_SIDE / count : Math.min(28, Math.max(12, UNLABELLED_SIDE / count));

/** A heatmap in the order of its trees, with their dendrograms. */
export function clusteredHeatmap({ values, title, colours, range, ...spec }: HeatmapSpec): Plot {
  const { rows, columns } = spec;
  const grid = gridOf({ ...spec, cellWidth: cellSize(columns.length), cellHeight: cellSize(rows.length) });
  const { rowOrder, columnOrder } = grid;
  const columnNames = columnOrder.map((column) => plotText(columns[column]));
  const heatmap = {
    type: 'heatmap',
    y: grid.rows.edges,
    z: rowOrder.map((row) => columnOrder.map((column) => values[row][column])),
    // Not a text for each cell: there may be a million.
    text: rowOrder.map((row) => new Array<string>(columns.length).fill(plotText(rows[row]))),
    customdata: rowOrder.map(() => columnNames),
    hovertemplate: '%{text}<br>%{customdata}<br>%{z:.3g}<extra></extra>',
    hoverongaps: false,
    colorscale: colourScale(colours),
    zmin: range?.[0],
    zmax: range?.[1],
    colorbar: grid.colourBar(plotText(title)),
  } as unknown as Data;
  const ground = { x0: -0.5, y0: -0.5, x1: columns.length - 0.5, y1: grid.rows.length - 0.5 };
  return {
    data: [heatmap, ...grid.trees],
    layout: {
      ...grid.layout,
      shapes: [{ type: 'rect', layer: 'below', fillcolor: NEUTRAL, line: { width: 0 }, ...ground }],
    },
  };
}
