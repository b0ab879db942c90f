import bar from 'plotly.js/lib/bar';
import Plotly from 'plotly.js/lib/core';
import heatmap from 'plotly.js/lib/heatmap';
import { nextTurn } from '../../../core/task';
import { type Plot } from './plot';
import { styled } from './plot-style';

// The core holds scatter. The whole of Plotly is four times this size.
Plotly.register([bar, heatmap]);

async function drawAside(data: Plot['data'], layout: Plot['layout']): Promise<void> {
  const scrap = document.createElement('div');
  await nextTurn();
  await Plotly.newPlot(scrap, data, styled(layout));
  Plotly.purge(scrap);
}

let rehearsed: Promise<void> | undefined;

/** Plotly draws in one task, and its first plot takes twice as long as later ones. So its parts go first, unseen. */
export function rehearse({ data, layout }: Plot): Promise<void> {
  rehearsed ??= (async (): Promise<void> => {
    const hidden = { visible: false };
    const point: Plot['data'] = [{ x: [0], y: ['a'], mode: 'markers' }];
    await drawAside(point, { xaxis: hidden, yaxis: hidden });
    await drawAside(point, {});
    await drawAside(
      data.filter(({ type }) => type !== 'scatter'),
      { ...layout, yaxis: { ...layout.yaxis, ...hidden } },
    );
    await nextTurn();
  })().catch(() => {});
  return rehearsed;
}

export default Plotly;
