import { Checkbox, Select } from '@mantine/core';
import type { ReactElement } from 'react';
import { methodLabel } from '../../../core/enrichment/methods';
import { withParams } from '../../../project/edit';
import type { Step } from '../../../project/model';
import type { QueryAnswer } from '../../../project/queries';
import { paramsOf } from '../../../project/step';
import { comparisonStep } from '../../../project/steps/compare/comparison';
import { enrichmentStep } from '../../../project/steps/enrichment/enrichment';
import { AspectField } from '../../shared/terms/AspectField';
import { StepForm } from '../../shared/form/StepForm';
import { Fold } from '../../shared/parts/Fold';
import { editProject, useProject } from '../../shared/state/project';
import { changeStep } from '../../shared/state/steps';
import { ListPlaces } from './ListPlaces';
import type { ComparisonParams } from './state';

export function CompareSettings({
  step,
  outline,
}: {
  step: Step;
  outline?: QueryAnswer<'comparisonOutline'>;
}): ReactElement {
  const params = paramsOf(comparisonStep, step);
  const set = (part: Partial<ComparisonParams>): void => changeStep(step.id, part);
  const own = useProject().steps.filter(({ id }) => params.results.includes(id));
  const settings = own.map((enrichment) => paramsOf(enrichmentStep, enrichment));
  const methods = [...new Set<string>(settings.flatMap((enrichment) => enrichment.methods))];
  const correctBy = (correction: string): void =>
    editProject((project) => own.reduce((next, { id }) => withParams(next, id, { correction }), project));
  const { aspects = [], places = [], someUncorrected = true } = outline ?? {};
  return (
    <>
      <StepForm
        parameters={comparisonStep.parameters}
        params={params}
        id={step.id}
        onChange={set}
        fields={{
          method:
            methods.length > 1 || params.method ? (
              <Select
                label="Method"
                data={[
                  { value: '', label: 'The first of each result' },
                  ...[...new Set([...methods, params.method])]
                    .filter(Boolean)
                    .map((value) => ({ value, label: methodLabel(value) })),
                ]}
                value={params.method}
                onChange={(method) => set({ method: method ?? '' })}
              />
            ) : null,
          aspects:
            aspects.length > 1 ? (
              <AspectField
                label="Aspects"
                aspects={aspects}
                value={params.aspects}
                onChange={(next) => set({ aspects: next })}
              />
            ) : null,
          ...(!someUncorrected && params.by === 'adjusted' && { maxP: null }),
        }}
      />
      {own.length > 0 && (
        <Checkbox
          label="FDR from random lists"
          description="Gives an FDR to methods that have none, such as elim. It changes the enrichments too."
          checked={settings.every(({ correction }) => correction === 'random')}
          onChange={({ target }) => correctBy(target.checked ? 'random' : 'BH')}
        />
      )}
      <Fold title="Order and names of the lists" section>
        <ListPlaces places={places} onChange={(next) => set({ places: next })} />
      </Fold>
    </>
  );
}
