import type { Data, Layout } from 'plotly.js';
import { withoutControls } from '../../../core/formats/escape';
import type { Table } from '../../../core/table';
import type { Figure } from './figure';
import { styled } from './plot-style';

/** With `layout.width` or `layout.height` a plot keeps that size and scrolls; without, it fits its frame. */
export interface Plot {
  data: Data[];
  layout: Partial<Layout>;
}

const ON_PAPER = { width: 720, height: 480 };

/** Plotly reads every label as markup, and `%{…}` in a template as a field: pass users' text through this. */
export function plotText(text: string): string {
  return withoutControls(text)
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('%{', '&#37;{');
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

/** A plot that is worked out only if it is drawn. */
export function lazyPlotFigure(
  name: string,
  minor: boolean,
  make: () => Promise<{ plot: Plot; table: Table }>,
): Figure {
  let made: ReturnType<typeof make> | undefined;
  return {
    name,
    minor,
    svg: async () => plotSvg((await (made ??= make())).plot),
    table: async () => (await (made ??= make())).table,
  };
}
