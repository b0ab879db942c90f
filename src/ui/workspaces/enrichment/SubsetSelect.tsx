import { Select } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Step } from '../../../project/model';
import { TOP_TERMS, viewParameters, type ViewParams } from '../../../project/queries/enrichment/view';
import { paramsOf } from '../../../project/step';
import { finalNodesOf } from '../../../project/steps';
import { enrichmentStep } from '../../../project/steps/enrichment/enrichment';
import { useProject } from '../../shared/state/project';
import { useQuery } from '../../shared/state/use-query';

interface Props {
  step: Step;
  view: ViewParams;
  onChange: (change: Partial<ViewParams>) => void;
}

/** The subsets in one list, with an entry for each slim at hand. */
export function SubsetSelect({ step, view, onChange }: Props): ReactElement {
  const { annotation, ontology } = paramsOf(enrichmentStep, step);
  const { data: summary } = useQuery('ontologySummary', { basis: { annotation, ontology } });
  const { label, control } = viewParameters.subset;
  const others = finalNodesOf(useProject(), 'ontology').filter(({ id }) => id !== ontology);
  const slims = [
    ...others.map(({ id, name }) => [`ontology:${id}`, name]),
    ...(summary?.subsets ?? []).map((id) => [`subset:${id}`, id]),
    [TOP_TERMS, 'the terms just below the roots'],
    ['', 'term ids that I paste'],
  ];
  return (
    <Select
      label={label}
      data={[
        ...('options' in control ? control.options.filter(({ value }) => value !== 'slim') : []),
        ...slims.map(([slim, name]) => ({ value: `slim ${slim}`, label: `A slim: ${name}` })),
      ]}
      value={view.subset === 'slim' ? `slim ${view.slim}` : view.subset}
      onChange={(value) => {
        const [subset, slim = ''] = (value ?? 'all').split(/ (.*)/);
        onChange({ subset: subset as ViewParams['subset'], slim });
      }}
    />
  );
}
