import { SegmentedControl } from '@mantine/core';
import type { ReactElement } from 'react';

export function MeasurePicker({
  mutual,
  onChange,
}: {
  mutual: boolean;
  onChange: (mutual: boolean) => void;
}): ReactElement {
  return (
    <SegmentedControl
      aria-label="Measure"
      data={['Correlation', 'Mutual rank']}
      value={mutual ? 'Mutual rank' : 'Correlation'}
      onChange={(measure) => onChange(measure === 'Mutual rank')}
    />
  );
}
