import type { Data, Layout } from 'plotly.js';
import { withoutControls } from '../../../core/formats/escape';
import { FONT, INK, PALETTE } from '../../../core/drawing/style';
import type { Figure } from './figure';

/** With `layout.width` or `layout.height` a plot keeps that size and scrolls; without, it fits its frame. */
export interface Plot {
  data: Data[];
  layout: Partial<Layout>;
}

const ON_PAPER = { width: 720, height: 480 };
const AXIS = {
  automargin: true,
  zeroline: false,
  showline: true,
  linecolor: INK,
  ticks: 'outside',
  ticklen: 4,
  gridcolor: '#eceff2',
  title: { standoff: 8 },
} as const;
const TEMPLATE = {
  layout: {
    font: { family: FONT, size: 12, color: INK },
    colorway: [...PALETTE],
    paper_bgcolor: '#fff',
    plot_bgcolor: '#fff',
    margin: { l: 56, r: 16, t: 16, b: 48 },
    hovermode: 'closest',
    xaxis: AXIS,
    yaxis: AXIS,
  },
} as const;

/** Plotly reads every label as markup, and `%{…}` in a template as a field: pass users' text through this. */
export function plotText(text: string): string {
  return withoutControls(text)
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('%{', '&#37;{');
}

/** A copy, because Plotly writes into the layout that it is given. */
export function styled(layout: Plot['layout']): Plot['layout'] {
  return structuredClone({ template: TEMPLATE as unknown as Layout['template'], ...layout });
}

async function plotSvg({ data, layout }: Plot): Promise<string> {
  const { default: Plotly } = await import('./plotly');
  const { width = ON_PAPER.width, height = ON_PAPER.height } = layout;
  const url = await Plotly.toImage({ data, layout: styled(layout) }, { format: 'svg', width, height });
  return decodeURIComponent(url.slice(url.indexOf(',') + 1));
}

export function plotFigure({ plot, ...figure }: Omit<Figure, 'svg'> & { plot: Plot }): Figure {
  return { ...figure, svg: () => plotSvg(plot) };
}
