import { settled } from './app';

export const heatmap = (page) => page.getByRole('figure', { name: /^Modules and traits/ });

/** Clicks a Plotly figure at a point of its first axes. */
export async function clickPlot(figure, point) {
  const plot = figure.locator('.js-plotly-plot');
  const position = await plot.evaluate((element, [x, y]) => {
    const { xaxis, yaxis } = element._fullLayout;
    const scale = element.getBoundingClientRect().width / element.offsetWidth;
    return { x: scale * (xaxis._offset + xaxis.l2p(x)), y: scale * (yaxis._offset + yaxis.l2p(y)) };
  }, point);
  await plot.hover({ position });
  await figure.locator('.hovertext').waitFor();
  await plot.click({ position });
  await settled(figure.page());
}

export async function clickCell(page, module, trait) {
  const labels = await heatmap(page)
    .locator('.js-plotly-plot')
    .evaluate((plot) => plot.data[0].customdata);
  const isCell = (label) => label.startsWith(`${module} and ${trait}<`);
  const row = labels.findIndex((cells) => cells.some(isCell));
  await clickPlot(heatmap(page), [labels[row].findIndex(isCell), row]);
}
