import { Stack } from '@mantine/core';
import type { ReactElement } from 'react';
import { correlating, USUAL_MUTUAL_RANK } from '../../../../project/steps/network/correlating';
import { Field } from '../../../shared/form/Field';
import { MeasurePicker } from '../../../shared/form/MeasurePicker';

/** Whether edges come from the cutoff on r, or from a mutual rank. */
export function MeasureField({
  mutualRank,
  onChange,
}: {
  mutualRank: number | null;
  onChange: (mutualRank: number | null) => void;
}): ReactElement {
  return (
    <Stack gap={6}>
      <MeasurePicker
        mutual={mutualRank !== null}
        onChange={(mutual) => onChange(mutual ? USUAL_MUTUAL_RANK : null)}
      />
      {mutualRank !== null && (
        <Field
          parameter={correlating.mutualRank}
          value={mutualRank}
          onChange={(value) => typeof value === 'number' && onChange(value)}
        />
      )}
    </Stack>
  );
}
