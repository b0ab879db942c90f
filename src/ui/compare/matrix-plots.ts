import type { Data, Layout } from 'plotly.js';
import type { TermMatrix } from '../../core/compare/matrix';
import { listColour } from '../../core/compare/network-scene';
import { strengthRamp } from '../../core/drawing/significance-scale';
import { INK, textWidth } from '../../core/drawing/style';
import { counted, formatP } from '../../core/wording';
import { gridOf, LABEL_SIZE, rowLabels, type Grid } from '../figure/grid';
import { colourScale } from '../figure/heatmap';
import { plotText, type Plot } from '../figure/plot';

export const STRENGTH_TITLE = '-log<sub>10</sub> <i>p</i>';
const GREY = '#8b939c';
const MOST_GROUPED = 6;
const SMALLEST_POINT = 4;
const LARGEST_POINT = 19;
const PAGE_WIDTH = 700;

/** A cell at its place in the figure. Every point's `customdata` is its term's id. */
interface Spot {
  x: number;
  y: number;
  id: string;
  hover: string;
  cell: TermMatrix['cells'][number][number];
}

function spotsOf({ terms, lists, cells }: TermMatrix, rowOrder: number[], columnOrder: number[]): Spot[] {
  return rowOrder.flatMap((row, y) =>
    columnOrder.map((column, x) => {
      const cell = cells[row][column];
      const count = cell && !Number.isNaN(cell.count) ? `, ${counted(cell.count, 'gene')}` : '';
      const result = cell
        ? `p ${formatP(cell.p)}${count}${cell.significant ? '' : ', not significant'}`
        : 'not tested';
      return {
        x,
        y,
        id: terms[row].id,
        cell,
        hover: [terms[row].label, lists[column], result].map(plotText).join('<br>'),
      };
    }),
  );
}

function points(spots: Spot[], marker: object, name?: string): Data {
  return {
    type: 'scatter',
    mode: 'markers',
    name,
    showlegend: name !== undefined,
    x: spots.map(({ x }) => x),
    y: spots.map(({ y }) => y),
    customdata: spots.map(({ id }) => id),
    text: spots.map(({ hover }) => hover),
    hoverinfo: 'text',
    marker,
  };
}

/** An entry of the legend alone. */
export function keyTrace(name: string, marker: object): Data {
  return { type: 'scatter', mode: 'markers', x: [null], y: [null], name, marker, hoverinfo: 'skip' };
}

/** Sizes that grow with the root of the count, with up to three round counts for the legend. */
export function countSizes(counts: number[]): { sizeOf(count: number): number; keys: Data[] } {
  const known = counts.filter((count) => count > 0);
  const most = known.reduce((a, b) => Math.max(a, b), 1);
  const sizeOf = (count: number): number =>
    Number.isNaN(count) ? 10 : SMALLEST_POINT + (LARGEST_POINT - SMALLEST_POINT) * Math.sqrt(count / most);
  const round = (count: number): number => Math.max(1, Number(count.toPrecision(1)));
  // Plotly draws no legend mark above 16 pixels.
  const steps =
    known.length > 0
      ? [...new Set([0.06, 0.22, 0.5].map((share) => round(share * most)))].filter(
          (count) => sizeOf(count) <= 16,
        )
      : [];
  return {
    sizeOf,
    keys: steps.map((count) =>
      keyTrace(counted(count, 'gene'), { size: sizeOf(count), color: GREY, line: { width: 0 } }),
    ),
  };
}

function scaleOf({ cap, cells }: TermMatrix, grid: Grid): object {
  const capped = cells.flat().some((cell) => cell && cell.strength > cap);
  const ticks = {
    tickvals: [0, cap / 2, cap],
    ticktext: ['0', `${cap / 2}`, `${cap}${capped ? ' or more' : ''}`],
  };
  return {
    colorscale: colourScale(strengthRamp(9)),
    colorbar: { ...grid.colourBar(STRENGTH_TITLE), ...ticks },
  };
}

function matrixGrid(matrix: TermMatrix, cellHeight: number): [Grid, Spot[]] {
  const { terms, lists, rowTree, columnTree } = matrix;
  const cellWidth = Math.max(20, Math.min(44, Math.floor(230 / lists.length)));
  const grid = gridOf({
    rows: terms.map(({ label }) => label),
    columns: lists,
    rowTree,
    columnTree,
    cellWidth,
    cellHeight,
  });
  return [grid, spotsOf(matrix, grid.rowOrder, grid.columnOrder)];
}

const untested = (spots: Spot[]): Data[] => {
  const absent = spots.filter(({ cell }) => !cell);
  return absent.length > 0
    ? [points(absent, { symbol: 'x-thin', size: 6, line: { color: GREY, width: 1.2 } }, 'not tested')]
    : [];
};

export function termHeatmap(matrix: TermMatrix): Plot {
  const [grid, spots] = matrixGrid(matrix, 16);
  const byRow = <T>(value: (spot: Spot) => T): T[][] =>
    grid.rowOrder.map((_, y) =>
      spots.slice(y * matrix.lists.length, (y + 1) * matrix.lists.length).map(value),
    );
  const heatmap = {
    type: 'heatmap',
    z: byRow(({ cell }) => cell?.strength ?? null),
    text: byRow(({ hover }) => hover),
    customdata: byRow(({ id }) => id),
    hoverinfo: 'text',
    zmin: 0,
    zmax: matrix.cap,
    xgap: 1,
    ygap: 1,
    ...scaleOf(matrix, grid),
  } as unknown as Data;
  const significant = spots.filter(({ cell }) => cell?.significant);
  const dots = points(
    significant,
    { size: 4.5, color: INK, line: { color: '#fff', width: 0.7 } },
    'significant',
  );
  return {
    data: [heatmap, dots, ...untested(spots), ...grid.trees],
    layout: { ...grid.layout, showlegend: true },
  };
}

export function termPointPlot(matrix: TermMatrix): Plot {
  const [grid, spots] = matrixGrid(matrix, LARGEST_POINT + 1);
  const { sizeOf, keys } = countSizes(spots.map(({ cell }) => cell?.count ?? NaN));
  const [significant, others] = [true, false].map((wanted) =>
    spots.filter(({ cell }) => cell?.significant === wanted),
  );
  const sizes = (own: Spot[]): number[] => own.map(({ cell }) => sizeOf(cell?.count ?? NaN));
  const hollow = { color: '#fff', opacity: 1, line: { color: GREY, width: 1 } };
  const coloured = {
    size: sizes(significant),
    color: significant.map(({ cell }) => cell?.strength),
    cmin: 0,
    cmax: matrix.cap,
    opacity: 1,
    line: { color: INK, width: 0.6 },
    ...scaleOf(matrix, grid),
  };
  const rules = { showgrid: true };
  return {
    data: [
      ...keys,
      ...(others.length > 0 ? [keyTrace('not significant', { ...hollow, size: 9 })] : []),
      points(others, { ...hollow, size: sizes(others) }),
      points(significant, coloured),
      ...untested(spots),
      ...grid.trees,
    ],
    layout: {
      ...grid.layout,
      showlegend: true,
      xaxis: { ...grid.layout.xaxis, ...rules },
      yaxis: { ...grid.layout.yaxis, ...rules },
    },
  };
}

/** A bar for each term and list: side by side for a few lists, and a panel for each where they are many. */
export function termBarPlot(matrix: TermMatrix, length: 'strength' | 'count'): Plot {
  const { terms, lists, rowTree, columnTree } = matrix;
  const rowOrder = rowTree?.order ?? [...terms.keys()];
  const columnOrder = columnTree?.order ?? [...lists.keys()];
  const spots = spotsOf(matrix, rowOrder, columnOrder);
  const left = rowLabels(rowOrder.map((row) => terms[row].label));
  const grouped = lists.length <= MOST_GROUPED;
  const longest = Math.ceil(spots.reduce((most, { cell }) => Math.max(most, cell?.[length] || 0), 1));
  const panel = 1.25 * longest;
  const title = length === 'count' ? 'Genes of the list' : STRENGTH_TITLE;
  const colourOf = (x: number): string =>
    grouped ? listColour(columnOrder[x], lists.length) : listColour(0, 1);

  const bars = columnOrder.map((_, x): Data => {
    const own = spots.filter((spot) => spot.x === x);
    return {
      ...points(own, {
        color: own.map(({ cell }) => (cell?.significant ? colourOf(x) : '#fff')),
        line: { color: colourOf(x), width: 0.8 },
      }),
      type: 'bar',
      orientation: 'h',
      textposition: 'none',
      x: own.map(({ cell }) => cell?.[length] ?? null),
      base: grouped ? undefined : x * panel,
    } as unknown as Data;
  });
  const offset = (x: number): number => (grouped ? 0.8 * ((x + 0.5) / lists.length - 0.5) : 0);
  const crosses = untested(
    spots.map((spot) => ({
      ...spot,
      x: grouped ? longest / 60 : spot.x * panel + longest / 6,
      y: spot.y + offset(spot.x),
    })),
  );
  const square = { symbol: 'square', size: 11 };
  const keys = [
    ...(grouped
      ? columnOrder.map((column, x) => keyTrace(plotText(lists[column]), { ...square, color: colourOf(x) }))
      : [keyTrace('significant', { ...square, color: colourOf(0) })]),
    keyTrace('not significant', { ...square, color: '#fff', line: { color: GREY, width: 1 } }),
  ];

  const names = Math.max(...lists.map((name) => textWidth(name, LABEL_SIZE)));
  const margin = {
    l: left.width,
    r: Math.ceil(grouped ? Math.max(names, 70) + 56 : names / 2 + 12),
    t: grouped ? 50 : Math.max(64, Math.ceil(names * 0.87) + 30),
    b: 14,
    autoexpand: false,
  };
  const rows = terms.length * Math.max(left.rowHeight, grouped ? 7 * lists.length + 4 : 0);
  const height = Math.max(rows, 22 * keys.length + 30);
  const font = { size: LABEL_SIZE };
  const axis = { automargin: false, fixedrange: true, tickfont: font, side: 'top' } as const;
  const starts = columnOrder.map((_, x) => x * panel);
  const panels = {
    tickvals: starts,
    ticktext: columnOrder.map((column) => plotText(lists[column])),
    tickangle: -60,
    gridcolor: GREY,
    range: [0, lists.length * panel],
  };
  // Many panels run out of sight, so their key stands in the empty corner above the terms.
  const corner = {
    xref: 'container',
    yref: 'container',
    x: 0,
    y: 1,
    xanchor: 'left',
    yanchor: 'top',
    orientation: 'h',
    title: { text: `${title}: 0 to ${Number(panel.toPrecision(3))} in each column`, side: 'top', font },
  } as const;
  return {
    data: [...bars, ...keys, ...crosses],
    layout: {
      width: Math.ceil(
        margin.l + margin.r + Math.max(PAGE_WIDTH - margin.l - margin.r, grouped ? 170 : 26 * lists.length),
      ),
      height: Math.ceil(margin.t + height + margin.b),
      margin: { ...margin, b: margin.b + height - rows } as Layout['margin'],
      barmode: grouped ? 'group' : 'overlay',
      showlegend: true,
      legend: { font, itemclick: false, itemdoubleclick: false, ...(!grouped && corner) },
      xaxis: grouped
        ? { ...axis, title: { text: title, font: { size: 12 } }, range: [0, longest] }
        : { ...axis, ...panels },
      yaxis: {
        ...axis,
        side: 'left',
        showgrid: !grouped,
        range: [terms.length - 0.5, -0.5],
        tickvals: [...rowOrder.keys()],
        ticktext: left.texts,
      },
    },
  };
}
