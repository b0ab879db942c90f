import { Button, Group, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Input, Step } from '../../../project/model';
import { attempt } from '../../shared/state/notices';
import { useProject } from '../../shared/state/project';
import { useQuery } from '../../shared/state/use-query';
import { nextSteps } from './next-steps';
import { Downloads } from './Sources';

export function NextSteps({ shown }: { shown: Input | Step | undefined }): ReactElement {
  const { steps, lacks, lacksAnnotation } = nextSteps(
    useProject(),
    shown,
    useQuery('idPairings', {}).data ?? [],
  );
  return (
    <section aria-label="Next steps" className="data-next">
      <Group gap={6}>
        <Text size="xs" fw={600}>
          Next:
        </Text>
        {steps.map(({ label, run }, i) => (
          <Button key={label} variant={i === 0 ? 'filled' : 'default'} maw={280} onClick={() => attempt(run)}>
            {label}
          </Button>
        ))}
        {lacks && <Text size="xs">{lacks}</Text>}
      </Group>
      {lacksAnnotation && <Downloads />}
    </section>
  );
}
