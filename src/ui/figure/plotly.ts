import bar from 'plotly.js/lib/bar';
import Plotly from 'plotly.js/lib/core';
import heatmap from 'plotly.js/lib/heatmap';
import { nextTurn } from '../../core/task';

// The core holds scatter. The whole of Plotly is four times this size.
Plotly.register([bar, heatmap]);

/** Plotly draws in one task, and its first plot takes twice as long as later ones. Two tiny ones go first. */
export const warmedUp = (async (): Promise<void> => {
  const scrap = document.createElement('div');
  for (const visible of [false, true]) {
    await nextTurn();
    const layout = { width: 200, height: 200, xaxis: { visible }, yaxis: { visible } };
    await Plotly.newPlot(scrap, [{ x: [0], y: ['a'], mode: 'markers' }], layout);
    Plotly.purge(scrap);
  }
  await nextTurn();
})().catch(() => {});

export default Plotly;
