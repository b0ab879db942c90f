import { Select } from '@mantine/core';
import type { ReactElement } from 'react';
import { listed } from '../../core/wording';
import type { Step } from '../../project/model';
import { TOP_TERMS, viewParameters } from '../../project/queries/enrichment/view';
import { paramsOf } from '../../project/step';
import { finalNodesOf } from '../../project/steps';
import { enrichmentStep } from '../../project/steps/enrichment/enrichment';
import { StepForm } from '../form/StepForm';
import type { FormChoice } from '../form/use-form-choice';
import { Field } from '../form/Field';
import { useProject } from '../state/project';
import { useQuery } from '../state/use-query';
import { AspectField } from './AspectField';
import type { Outline } from './state';

interface Props {
  step: Step;
  outline: Outline;
  choice: FormChoice<typeof viewParameters>;
  /** Figures of several lists show significant terms, and take no subset. */
  acrossLists: boolean;
}

/** Which terms of the finished result show. */
export function FilterSettings({ step, outline, choice: [view, change], acrossLists }: Props): ReactElement {
  const { annotation, ontology } = paramsOf(enrichmentStep, step);
  const { data: summary } = useQuery('ontologySummary', { basis: { annotation, ontology } });
  const slims = [
    ...(summary?.subsets ?? []).map((id) => ({ value: `subset:${id}`, label: id })),
    ...finalNodesOf(useProject(), 'ontology')
      .filter(({ id }) => id !== ontology)
      .map(({ id, name }) => ({ value: `ontology:${id}`, label: name })),
    { value: TOP_TERMS, label: 'The terms just below the roots' },
    { value: '', label: 'Term ids that I paste' },
  ];
  const aspects = outline.aspects.map(({ aspect }) => aspect);
  const { uncorrected, methods } = outline;
  const why = methods.some(({ usesGraph }) => usesGraph)
    ? `No FDR for ${listed(uncorrected, 3)}: a term’s p depends on its neighbours’, which corrections do not allow for.`
    : undefined;
  return (
    <StepForm
      parameters={viewParameters}
      params={view}
      onChange={(part) =>
        change(
          part.subset === 'slim' && !view.slim && view.slimTerms.length === 0
            ? { ...part, slim: (slims.find(({ label }) => label === 'goslim_generic') ?? slims[0]).value }
            : part,
        )
      }
      fields={{
        list: null,
        method: null,
        aspects:
          aspects.length > 1 ? (
            <AspectField
              label="Aspects"
              aspects={aspects}
              value={view.aspects}
              onChange={(next) => change({ aspects: next })}
            />
          ) : null,
        maxP:
          uncorrected.length > 0 || view.by !== 'adjusted' ? (
            <Field
              parameter={{ ...viewParameters.maxP, hint: uncorrected.length > 0 ? why : undefined }}
              value={view.maxP}
              onChange={(maxP) => change({ maxP: maxP as number })}
            />
          ) : null,
        ...(uncorrected.length === methods.length && { maxAdjusted: null, by: null }),
        slim: (
          <Select
            label="Slim"
            description="Drop a slim’s OBO file to find it here."
            inputWrapperOrder={['label', 'input', 'description']}
            data={slims}
            value={view.slim}
            onChange={(slim) => change({ slim: slim ?? '' })}
          />
        ),
        ...(acrossLists && { show: null }),
        ...((acrossLists || !outline.hasGraph) && {
          subset: null,
          slim: null,
          slimTerms: null,
          favourSpecific: null,
        }),
      }}
    />
  );
}
