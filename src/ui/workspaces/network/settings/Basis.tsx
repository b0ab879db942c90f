import { Anchor, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { FEW_SAMPLES, type FirstCutoff } from '../../../../core/expression/first-cutoff';
import { counted } from '../../../../core/wording';
import type { Chain } from '../../../../project/steps/network/chain';
import { Message } from '../../../shared/parts/Message';
import { prepare } from '../../../shared/start/prepare';
import { attempt } from '../../../shared/state/notices';
import { useChoice } from '../../../shared/state/project';
import { useQuery } from '../../../shared/state/use-query';
import { showData } from '../../../shared/state/view';
import { firstCutoffKey } from '../view-of';
import { changeInChain } from './edits';

/** The values that a network rests on, and why it has its cutoff. */
export function Basis({ chain }: { chain: Chain }): ReactNode {
  const { correlating } = chain;
  const { data } = useQuery('networkBasis', correlating);
  const [first] = useChoice<FirstCutoff | null>(firstCutoffKey(chain.origin.id), null);
  if (!data || !correlating) return null;
  const link = (label: string, run: () => unknown): ReactNode => (
    <Anchor component="button" inherit underline="always" onClick={() => attempt(run)}>
      {label}
    </Anchor>
  );
  const usePrepared = async (): Promise<void> =>
    changeInChain(chain, chain.origin.id, { matrix: await prepare(correlating.matrix), log2: false });
  return (
    <>
      {data.preparation && (
        <Text size="xs" c="dimmed">
          From {link('prepared values', () => showData(correlating.matrix))}: {data.preparation}.
        </Text>
      )}
      {data.isRaw && (
        <Text size="xs" c="dimmed">
          From the values as given. {link('Use prepared values', usePrepared)}
        </Text>
      )}
      {first?.cutoff === correlating.cutoff && (
        <Text size="xs" c="dimmed">
          {first.reason}
        </Text>
      )}
      {data.samples < FEW_SAMPLES && (
        <Message>
          With {counted(data.samples, 'sample')}, co-expression is weak evidence: genes that differ between
          the same groups all correlate. Comparing the groups, in the Data tab, tells more.
        </Message>
      )}
    </>
  );
}
