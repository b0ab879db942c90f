import { Select } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import type { Input, Step } from '../../../../project/model';
import { finalNodesOf } from '../../../../project/steps';
import type { Basis } from '../../../../project/steps/enrichment/basis';
import { StepPicker } from '../../../shared/parts/StepPicker';
import { useChoice, useProject } from '../../../shared/state/project';
import { showNetwork, usePane } from '../state';
import { subjectsOf, titlesKey } from '../view-of';

export function NetworkPicker({ shown, children }: { shown: string; children: ReactNode }): ReactElement {
  const [pane] = usePane();
  return (
    <StepPicker
      label="Network"
      nodes={subjectsOf(useProject())}
      shown={shown}
      onShow={(id) => showNetwork(id, pane)}
    >
      {children}
    </StepPicker>
  );
}

/** The annotation that gives modules their terms. */
export function TermSource({ origin, basis }: { origin: Input | Step; basis?: Basis }): ReactElement {
  const annotations = finalNodesOf(useProject(), 'annotation', 'gene-sets');
  const [, setTitles] = useChoice(titlesKey({ origin }), '');
  return (
    <Select
      label="Label with the best term of"
      placeholder={annotations.length > 0 ? 'No labels' : 'Drop an annotation first'}
      description="Classic Fisher test, FDR at most 0.05."
      inputWrapperOrder={['label', 'input', 'description']}
      data={[
        ...annotations.map(({ id, name }) => ({ value: id, label: name })),
        { value: '', label: 'No labels' },
      ]}
      disabled={annotations.length === 0}
      value={basis?.annotation ?? null}
      onChange={(id) => setTitles(id ?? '')}
    />
  );
}
