import { Select } from '@mantine/core';
import { useMemo, type ReactElement } from 'react';
import type { EnrichmentParams } from '../../../project/steps/enrichment/parameters';
import { PlotFigure } from '../../shared/figure/PlotFigure';
import { Answer } from '../../shared/parts/Answer';
import { useQuery } from '../../shared/state/use-query';
import { biasPlot } from './bias-plot';
import type { PaneProps } from './state';

export function BiasPane({ step: { id }, view }: PaneProps): ReactElement {
  const query = useQuery('enrichmentBias', { id, view });
  const plot = useMemo(() => query.data && biasPlot(query.data), [query.data]);
  return (
    <Answer query={query} fill>
      {(curve) =>
        curve &&
        plot && (
          <PlotFigure
            name={`Selection bias of ${curve.list}`}
            plot={plot}
            table={() => curve.table}
            caption={`The measured genes, in bins by ${curve.name} of ${curve.source}. The line is what goseq allows for: it should follow the points, and where it is flat there is no bias.`}
          />
        )
      }
    </Answer>
  );
}

export function BiasColumnField({
  params: { lists, bias, biasColumn },
  onChange,
}: {
  params: EnrichmentParams;
  onChange: (change: Partial<EnrichmentParams>) => void;
}): ReactElement {
  const { data: columns = [] } = useQuery('biasColumns', { lists, bias });
  return (
    <Select
      label="Bias"
      data={[
        { value: '', label: 'Length, or else mean expression' },
        ...columns.map((value) => ({ value, label: value })),
      ]}
      value={biasColumn}
      onChange={(next) => onChange({ biasColumn: next ?? '' })}
    />
  );
}
