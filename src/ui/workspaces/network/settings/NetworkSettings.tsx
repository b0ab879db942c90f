import { Button, Menu, Select } from '@mantine/core';
import type { ReactElement } from 'react';
import { isStep, type Step } from '../../../../project/model';
import type { StepDefinition } from '../../../../project/step';
import { definitionOf, finalNodesOf } from '../../../../project/steps';
import { networkOrigins, withModules } from '../../../../project/steps/network/chain';
import { moduleRules } from '../../../../project/steps/network/modules';
import { StepForm } from '../../../shared/form/StepForm';
import { Fold } from '../../../shared/parts/Fold';
import { StepPicker } from '../../../shared/parts/StepPicker';
import { WarningsOf } from '../../../shared/parts/Warnings';
import { editProject, useChoice, useProject } from '../../../shared/state/project';
import { AdjustmentList } from './AdjustmentList';
import { Basis } from './Basis';
import { CutoffSlider } from './CutoffSlider';
import { changeInChain } from './edits';
import { LookSettings } from '../picture/LookSettings';
import type { NetworkProps } from '../NetworkTab';
import { NewNetwork } from '../new/NewNetwork';
import { SamplePicker } from './SamplePicker';
import { addNetwork } from '../new/start';
import { showNetwork, usePane } from '../state';
import { titlesKey } from '../view-of';

function OriginForm({ chain, step }: Pick<NetworkProps, 'chain'> & { step: Step }): ReactElement {
  const { parameters } = definitionOf(step);
  const change = (params: object): void => changeInChain(chain, step.id, params);
  const fields = 'matrix' in parameters &&
    chain.correlating && {
      cutoff: <CutoffSlider chain={chain} parameter={parameters.cutoff} cutoff={chain.correlating.cutoff} />,
      groups: <SamplePicker {...chain.correlating} onChange={(groups) => change({ groups })} />,
    };
  return (
    <StepForm
      parameters={parameters}
      params={step.params}
      id={step.id}
      fields={fields || undefined}
      onChange={change}
    />
  );
}

function ModuleSettings({ chain, view }: NetworkProps): ReactElement {
  const { modules, end } = chain;
  const annotations = finalNodesOf(useProject(), 'annotation', 'gene-sets');
  const [, setTitles] = useChoice(titlesKey(chain), '');
  return (
    <>
      {modules ? (
        <StepForm
          parameters={moduleRules}
          params={modules.params}
          id={modules.id}
          onChange={(params) => changeInChain(chain, modules.id, params)}
        />
      ) : (
        <Button variant="default" onClick={() => editProject((project) => withModules(project, end)[0])}>
          Make the modules gene lists
        </Button>
      )}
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
        value={view.terms?.annotation ?? null}
        onChange={(id) => setTitles(id ?? '')}
      />
    </>
  );
}

export function NetworkSettings(props: NetworkProps): ReactElement {
  const { chain } = props;
  const { origin, adjustments } = chain;
  const [pane] = usePane();
  const copy = (step: Step): void =>
    addNetwork(definitionOf(step) as StepDefinition<never, 'graph'>, step.params as never, step.name);
  return (
    <>
      <StepPicker
        label="Network"
        nodes={networkOrigins(useProject())}
        shown={origin.id}
        onShow={(id) => showNetwork(id, pane)}
      >
        {isStep(origin) && <Menu.Item onClick={() => copy(origin)}>Duplicate</Menu.Item>}
      </StepPicker>
      <NewNetwork chain={chain} />
      {isStep(origin) && <OriginForm chain={chain} step={origin} />}
      <Basis chain={chain} />
      <WarningsOf ids={[origin.id, ...adjustments.map(({ id }) => id)]} />
      <Fold section open title="Prune">
        <AdjustmentList chain={chain} />
      </Fold>
      <Fold section title="Modules and their labels">
        <ModuleSettings {...props} />
      </Fold>
      <Fold section title="Look">
        <LookSettings {...props} />
      </Fold>
    </>
  );
}
