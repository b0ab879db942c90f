import type { Data } from 'plotly.js';
import { INK } from '../../../../core/drawing/style';
import { pick } from '../../../../core/indices';
import { meanOf } from '../../../../core/stats/quantiles';
import { numberColumn, textColumn, type Table } from '../../../../core/table';
import type { ModuleDetails } from '../../../../project/queries/modules/modules';
import { sampleGroupsOf } from '../../../shared/figure/heatmap';
import { plotText, type Plot } from '../../../shared/figure/plot';

const GOLDEN = 0.6180339887;
const MOST_NAMED_SAMPLES = 30;

// With an outline, since some modules are white or yellow.
const markerOf = (color: string, size: number) => ({
  color,
  size,
  opacity: 0.85,
  line: { color: INK, width: 0.5 },
});
const titled = (text: string) => ({ title: { text: plotText(text) } });

/** The eigengene by the groups of the trait's column, against a quantity, or else sample by sample. */
export function profilePlot({ name, colour, eigengene, explained, samples, trait }: ModuleDetails): Plot {
  const text = samples.map(plotText);
  const points = {
    type: 'scatter',
    mode: 'markers',
    hovertemplate: '%{text}: %{y:.3f}<extra></extra>',
  } as const;
  const layout = {
    showlegend: false,
    yaxis: {
      title: { text: `Eigengene of ${plotText(name)}<br>(${Math.round(100 * explained)}% of the variance)` },
      zeroline: true,
      zerolinecolor: '#c3c9cf',
    },
  };
  if (trait && trait.level === undefined)
    return {
      data: [{ ...points, x: [...trait.values], y: [...eigengene], text, marker: markerOf(colour, 7) }],
      layout: { ...layout, xaxis: titled(trait.column) },
    };
  if (!trait) {
    const ticks =
      samples.length > MOST_NAMED_SAMPLES ? {} : { tickvals: samples.map((_, i) => i + 1), ticktext: text };
    return {
      data: [
        { ...points, x: samples.map((_, i) => i + 1), y: [...eigengene], text, marker: markerOf(colour, 7) },
      ],
      layout: { ...layout, xaxis: { ...titled('Samples, in the matrix’s order'), ...ticks } },
    };
  }
  const groups = sampleGroupsOf(trait.cells);
  const data = groups.flatMap(({ colour: own, members }, i): Data[] => {
    const y = [...pick(eigengene, members)];
    const x = members.map((_, k) => i + 0.5 * (((0.5 + k * GOLDEN) % 1) - 0.5));
    return [
      { ...points, x, y, text: members.map((sample) => text[sample]), marker: markerOf(own, 6) },
      {
        type: 'scatter',
        mode: 'lines',
        x: [i - 0.35, i + 0.35],
        y: [meanOf(y), meanOf(y)],
        line: { color: INK, width: 2 },
        hoverinfo: 'skip',
      },
    ];
  });
  const xaxis = {
    ...titled(trait.column),
    showgrid: false,
    range: [-0.6, groups.length - 0.4],
    tickvals: [...groups.keys()],
    ticktext: groups.map((group) => group.name),
  };
  return { data, layout: { ...layout, xaxis } };
}

export function profileTable({ samples, eigengene, trait }: ModuleDetails): Table {
  return {
    columns: [
      textColumn('sample', samples),
      ...(trait ? [textColumn(trait.column, trait.cells)] : []),
      numberColumn('eigengene', 'number', eigengene),
    ],
  };
}

/** WGCNA's module membership against gene significance. */
export function hubPlot({ name, colour, labels, kme, trait }: ModuleDetails): Plot | undefined {
  return (
    trait && {
      data: [
        {
          type: 'scatter',
          mode: 'markers',
          x: kme,
          y: trait.ofGenes,
          text: labels.map(plotText),
          marker: markerOf(colour, kme.length > 300 ? 4.5 : 6),
          hovertemplate: '%{text}<br>kME %{x:.2f}, r %{y:.2f}<extra></extra>',
        },
      ],
      layout: { xaxis: titled(`Membership of ${name} (kME)`), yaxis: titled(`Gene’s r with ${trait.name}`) },
    }
  );
}
