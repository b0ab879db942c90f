import type { ReactElement } from 'react';
import { listed } from '../../../core/wording';
import type { Step } from '../../../project/model';
import { viewParameters } from '../../../project/queries/enrichment/view';
import { StepForm } from '../../shared/form/StepForm';
import type { FormChoice } from '../../shared/form/use-form-choice';
import { Field } from '../../shared/form/Field';
import { AspectField } from '../../shared/terms/AspectField';
import type { Outline } from '../../../project/queries/enrichment/outline';
import { SubsetSelect } from './SubsetSelect';

interface Props {
  step: Step;
  outline: Outline;
  choice: FormChoice<typeof viewParameters>;
  /** Figures of several lists show significant terms, and take no subset. */
  acrossLists: boolean;
  /** The report has the subset in its own toolbar. */
  isReport: boolean;
}

/** Which terms of the finished result show. */
export function FilterSettings({
  step,
  outline,
  choice: [view, change],
  acrossLists,
  isReport,
}: Props): ReactElement {
  const aspects = outline.aspects.map(({ aspect }) => aspect);
  const { uncorrected, methods } = outline;
  const why = methods.some(({ usesGraph }) => usesGraph)
    ? `No FDR for ${listed(uncorrected, 3)}: a term’s p depends on its neighbours’, which corrections do not allow for.`
    : undefined;
  return (
    <StepForm
      parameters={viewParameters}
      params={view}
      onChange={change}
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
        subset: isReport ? null : <SubsetSelect step={step} view={view} onChange={change} />,
        slim: null,
        ...((acrossLists || isReport) && { show: null }),
        ...((acrossLists || !outline.hasGraph) && {
          subset: null,
          slimTerms: null,
          favourSpecific: null,
        }),
      }}
    />
  );
}
