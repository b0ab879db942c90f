import bar from 'plotly.js/lib/bar';
import Plotly from 'plotly.js/lib/core';
import heatmap from 'plotly.js/lib/heatmap';
import { nextTurn } from '../../core/task';

// The core holds scatter. The whole of Plotly is four times this size.
Plotly.register([bar, heatmap]);

/** Plotly draws in one task, and its first plot takes twice as long as later ones. A tiny one goes first. */
export const warmedUp = (async (): Promise<void> => {
  await nextTurn();
  const scrap = document.createElement('div');
  await Plotly.newPlot(scrap, [{ x: [0], y: ['a'], mode: 'markers' }], { width: 200, height: 200 });
  Plotly.purge(scrap);
  await nextTurn();
})().catch(() => {});

export default Plotly;
