import { NEUTRAL, PALETTE } from '../../../core/drawing/style';
import type { Volcano } from '../../../core/genes/volcano';
import { formatCount } from '../../../core/wording';
import type { Project, Step } from '../../../project/model';
import { selectStep } from '../../../project/steps/data/select';
import { figuresOfSteps, type Figure } from '../../shared/figure/figure';
import { plotFigure, plotText, type Plot } from '../../shared/figure/plot';
import { ask } from '../../shared/state/engine';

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
  { id, name }: Pick<Step, 'id' | 'name'>,
  volcano: Volcano,
): Parameters<typeof plotFigure>[0] {
  return {
    name: `${name}, ${volcano.xTitle === 'rank' ? 'ranked scores' : 'volcano plot'}`,
    plot: volcanoPlot(volcano),
    table: () => ask('volcanoTable', { id }),
  };
}

export default function dataFigures({ steps }: Project): Promise<Figure[]> {
  return figuresOfSteps(
    steps.filter(({ kind }) => kind === selectStep.kind),
    async (step) => {
      const volcano = await ask('volcano', { id: step.id });
      return volcano ? [plotFigure(volcanoFigure(step, volcano))] : [];
    },
  );
}
