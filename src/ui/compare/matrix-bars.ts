import type { Data, Layout } from 'plotly.js';
import type { TermMatrix } from '../../core/compare/matrix';
import { listColour } from '../../core/compare/network-scene';
import { textWidth } from '../../core/drawing/style';
import { LABEL_SIZE, rowLabels } from '../figure/grid';
import { plotText, type Plot } from '../figure/plot';
import { GREY, keyTrace, points, spotsOf, STRENGTH_TITLE, untested } from './marks';

const MOST_GROUPED = 6;
const PAGE_WIDTH = 700;

/** A bar for each term and list: side by side for a few lists, and a panel for each where they are many. */
export function termBarPlot(matrix: TermMatrix, length: 'strength' | 'count'): Plot {
  const { terms, lists, rowTree, columnTree } = matrix;
  const rowOrder = rowTree?.order ?? [...terms.keys()];
  const columnOrder = columnTree?.order ?? [...lists.keys()];
  const grouped = lists.length <= MOST_GROUPED;
  const rowHeight = Math.max(16, grouped ? 6 * lists.length + 4 : 0);
  const left = rowLabels(
    rowOrder.map((row) => terms[row].label),
    rowHeight,
  );
  const spots = spotsOf(matrix, rowOrder, columnOrder, left.middles);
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
        line: {
          color: own.map(({ cell }) => (grouped || cell?.significant ? colourOf(x) : GREY)),
          width: 0.8,
        },
      }),
      type: 'bar',
      width: grouped ? 0.8 / lists.length : 0.8,
      offset: (grouped ? (0.8 * x) / lists.length : 0) - 0.4,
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
  const rows = left.length * rowHeight;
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
    x: 0.01,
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
      barmode: 'overlay',
      showlegend: true,
      legend: { font, itemclick: false, itemdoubleclick: false, ...(!grouped && corner) },
      xaxis: grouped
        ? { ...axis, title: { text: title, font: { size: 12 } }, range: [0, longest] }
        : { ...axis, ...panels },
      yaxis: {
        ...axis,
        side: 'left',
        showgrid: !grouped,
        range: [left.length - 0.5, -0.5],
        tickvals: left.middles,
        ticktext: left.texts,
      },
    },
  };
}
