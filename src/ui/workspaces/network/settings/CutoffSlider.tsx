import { Group, Input, NumberInput, Slider } from '@mantine/core';
import { useEffect, type ReactElement } from 'react';
import type { Parameter } from '../../../../project/parameters';
import type { Chain } from '../../../../project/steps/network/chain';
import { changeInChain, slideCutoff } from './edits';
import { useLive } from '../state';

const LOWEST_SLID = 0.4;

export function CutoffSlider({
  chain,
  parameter,
  cutoff,
}: {
  chain: Chain;
  parameter: Parameter;
  cutoff: number;
}): ReactElement {
  const shown = useLive((live) => live.cutoff) ?? cutoff;
  useEffect(() => () => useLive.setState({ cutoff: undefined }), []);
  // Not called on each key: while 0.85 is being typed the field holds 0, which would ask for every pair of genes.
  const take = ({ value }: HTMLInputElement): void => {
    if (value !== '' && parameter.accepts(Number(value)) && Number(value) !== cutoff)
      changeInChain(chain, chain.origin.id, { cutoff: Number(value) });
  };
  return (
    <Input.Wrapper
      id="cutoff"
      label={parameter.label}
      description={parameter.hint}
      inputWrapperOrder={['label', 'input', 'description']}
    >
      <Group gap={10} wrap="nowrap" mb={2}>
        <Slider
          flex={1}
          size="sm"
          thumbSize={16}
          thumbLabel={`Slide the ${parameter.label}`}
          label={null}
          min={Math.min(LOWEST_SLID, cutoff)}
          max={1}
          step={0.01}
          value={shown}
          onChange={(value) => useLive.setState({ cutoff: value })}
          onChangeEnd={(value) => slideCutoff(chain, value)}
        />
        <NumberInput
          key={shown}
          id="cutoff"
          w={58}
          hideControls
          min={0}
          max={1}
          step={0.01}
          defaultValue={shown}
          onBlur={({ currentTarget }) => take(currentTarget)}
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && take(currentTarget)}
        />
      </Group>
    </Input.Wrapper>
  );
}
