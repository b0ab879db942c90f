import { SegmentedControl } from '@mantine/core';
import { useMemo, type ReactElement } from 'react';
import { INK, paletteColour } from '../../../../core/drawing/style';
import type { Table } from '../../../../core/table';
import { isStep, type Step } from '../../../../project/model';
import { chainOf, networkOrigins } from '../../../../project/steps/network/chain';
import type { Plot } from '../../../shared/figure/plot';
import { PlotFigure } from '../../../shared/figure/PlotFigure';
import { Answer } from '../../../shared/parts/Answer';
import { useProject } from '../../../shared/state/project';
import { useQuery } from '../../../shared/state/use-query';
import { useView } from '../../../shared/state/view';
import { DataTable } from '../../../shared/table/DataTable';
import { changeInChain } from './edits';
import type { NetworkProps } from '../NetworkTab';
import { showNetwork } from '../state';

const PANELS = [
  { column: 'linked nodes', title: 'Nodes with an edge' },
  { column: 'edges', title: 'Edges', log: true },
  { column: 'components', title: 'Components' },
  { column: 'scale-free fit', title: 'Scale-free fit (signed R²)' },
];

function cutoffPlot({ columns }: Table, cutoff: number): Plot {
  const valuesOf = (name: string): number[] =>
    Array.from(columns.find((column) => column.name === name)?.values as ArrayLike<number>);
  const suffixes = ['', '2', '3', '4'] as const;
  return {
    data: PANELS.map(({ column, title }, i) => ({
      type: 'scatter',
      mode: 'lines+markers',
      x: valuesOf('cutoff'),
      y: valuesOf(column),
      xaxis: `x${suffixes[i]}`,
      yaxis: `y${suffixes[i]}`,
      marker: { color: paletteColour(0), size: 8 },
      hovertemplate: `${title}: %{y:,.3~f} at %{x}<extra></extra>`,
    })),
    layout: {
      grid: { rows: 2, columns: 2, pattern: 'independent', xgap: 0.2, ygap: 0.22 },
      showlegend: false,
      margin: { l: 76, b: 56 },
      ...Object.fromEntries(
        PANELS.flatMap(({ title, log }, i) => [
          [`xaxis${suffixes[i]}`, { title: { text: 'Cutoff (CF)' } }],
          [
            `yaxis${suffixes[i]}`,
            {
              title: { text: title },
              ...(log ? { type: 'log', dtick: 1, exponentformat: 'none' } : { rangemode: 'tozero' }),
            },
          ],
        ]),
      ),
      shapes: suffixes.map((suffix) => ({
        type: 'line',
        xref: `x${suffix}`,
        yref: `y${suffix} domain`,
        x0: cutoff,
        x1: cutoff,
        y0: 0,
        y1: 1,
        line: { color: INK, width: 1, dash: 'dash' },
      })),
    },
  };
}

function CutoffChart({
  chain,
  step,
  toolbar,
}: Pick<NetworkProps, 'chain'> & { step: Step; toolbar: ReactElement }): ReactElement {
  const cutoff = Number(step.params.cutoff);
  const query = useQuery('cutoffProfile', {
    step: { kind: step.kind, params: { ...step.params, cutoff: 1 } },
  });
  const plot = useMemo(() => query.data && cutoffPlot(query.data, cutoff), [query.data, cutoff]);
  return (
    <Answer query={query} fill>
      {(table) =>
        plot && (
          <PlotFigure
            name={`${step.name} by cutoff`}
            plot={plot}
            table={() => table}
            toolbar={toolbar}
            caption="Before pruning. Good cutoffs lie where the hairball has broken into components and the scale-free fit is high. The dashed line is the present one; click a point to take it."
            marks={{
              hint: 'Choose a row to take its cutoff.',
              onChoose: (row) => changeInChain(chain, step.id, { cutoff: row.cutoff }),
            }}
            onPoint={({ x }) => changeInChain(chain, step.id, { cutoff: x })}
          />
        )
      }
    </Answer>
  );
}

function AllNetworks({ shown, toolbar }: { shown: string; toolbar?: ReactElement }): ReactElement {
  const project = useProject();
  const origins = networkOrigins(project);
  const query = useQuery('networkSummary', {
    networks: origins.map((origin) => ({ name: origin.name, id: chainOf(project, origin).end })),
  });
  return (
    <Answer query={query} fill>
      {(table) => (
        <DataTable
          name="All networks"
          table={table}
          toolbar={toolbar}
          isChosen={(row) => origins[row]?.id === shown}
          onChoose={(row) => showNetwork(origins[row].id)}
        />
      )}
    </Answer>
  );
}

export function CutoffPane({ chain }: NetworkProps): ReactElement {
  const [shown, show] = useView('network/cutoffs', 'chart');
  const { origin } = chain;
  if (!isStep(origin) || !('cutoff' in origin.params)) return <AllNetworks shown={origin.id} />;
  const data = [
    { value: 'chart', label: 'This network by cutoff' },
    { value: 'table', label: 'All networks' },
  ];
  const toolbar = <SegmentedControl aria-label="Compare" data={data} value={shown} onChange={show} />;
  return shown === 'chart' ? (
    <CutoffChart chain={chain} step={origin} toolbar={toolbar} />
  ) : (
    <AllNetworks shown={origin.id} toolbar={toolbar} />
  );
}
