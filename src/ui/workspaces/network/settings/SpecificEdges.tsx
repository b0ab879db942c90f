import { Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { listed } from '../../../../core/wording';
import { number } from '../../../../project/parameters';
import type { Chain } from '../../../../project/steps/network/chain';
import { StepDialog } from '../../../shared/form/StepDialog';
import { dropCommonEdges } from './edits';

const MARGIN = 0.1;

export function SpecificEdges({ chain, onClose }: { chain: Chain; onClose: () => void }): ReactElement {
  const { cutoff = 0, mutualRank, groups = [], samples = [] } = chain.correlating ?? {};
  const chosen = listed([...groups.map((group) => group.join(' ')), ...samples]);
  const parameters = {
    cutoff: number({
      label: 'Cutoff in all samples',
      min: 0,
      max: 1,
      step: 0.01,
      initial: Math.max(0, Number((cutoff - MARGIN).toFixed(2))),
    }),
  };
  return (
    <StepDialog
      title="Drop the edges that all samples have"
      parameters={parameters}
      submit="Drop them"
      onSubmit={(params) => dropCommonEdges(chain, params.cutoff)}
      onClose={onClose}
    >
      <Text mb="xs">
        {chosen
          ? `The edges of ${chosen} reach ${mutualRank ? `the mutual rank ${mutualRank}` : cutoff}. Those that also reach the cutoff below in all samples together are dropped.`
          : 'This network is of all samples already, so nothing would be left. Choose a group under Samples first.'}
      </Text>
    </StepDialog>
  );
}
