import { NEUTRAL, PALETTE } from '../../../core/drawing/style';
import type { Volcano } from '../../../core/genes/volcano';
import { counted, formatCount } from '../../../core/wording';
import type { Figure } from '../../shared/figure/figure';
import { plotText, type Plot, type plotFigure } from '../../shared/figure/plot';

const COLOURS = { 'not selected': NEUTRAL, selected: PALETTE[2], up: PALETTE[5], down: PALETTE[0] };
const DASHED = { type: 'line', line: { width: 1, dash: 'dot', color: '#59636e' } } as const;

function volcanoPlot({ groups, xTitle, yTitle, xLines, yLines }: Volcano): Plot {
  return {
    data: groups.map(({ state, count, x, y, genes }) => ({
      type: 'scatter',
      mode: 'markers',
      name: `${state} (${formatCount(count)})`,
      x,
      y,
      text: genes.map(plotText),
      hoverinfo: 'text',
      marker: { color: COLOURS[state], size: state === 'not selected' ? 4 : 5 },
    })),
    layout: {
      xaxis: { title: { text: plotText(xTitle) } },
      yaxis: { title: { text: plotText(yTitle) } },
      showlegend: true,
      legend: { orientation: 'h', x: 0, y: 1, yanchor: 'bottom', itemsizing: 'constant' },
      // Room for legend and titles: where Plotly has to make it, it draws every point twice.
      margin: { t: 44, l: 64, b: 56 },
      shapes: [
        ...xLines.map((x) => ({ ...DASHED, x0: x, x1: x, yref: 'paper' as const, y0: 0, y1: 1 })),
        ...yLines.map((y) => ({ ...DASHED, y0: y, y1: y, xref: 'paper' as const, x0: 0, x1: 1 })),
      ],
    },
  };
}

export function volcanoFigure(
  name: string,
  volcano: Volcano,
  table: Figure['table'],
): Parameters<typeof plotFigure>[0] {
  return {
    name: `${name}, ${volcano.xTitle === 'rank' ? 'ranked scores' : 'volcano plot'}`,
    plot: volcanoPlot(volcano),
    table,
  };
}

export function volcanoNotes({ absent, clamped }: Volcano): string {
  const notes = [
    absent > 0 && `Not drawn for lack of a value: ${counted(absent, 'row')}.`,
    clamped > 0 && `Drawn at the edge, for an infinite value or a p of 0: ${counted(clamped, 'row')}.`,
  ];
  return notes.filter(Boolean).join(' ');
}
