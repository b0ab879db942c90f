import { Button, Menu, Text } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import type { Chain } from '../../../../project/steps/network/chain';
import { givenMatrices } from '../../../../project/steps/study/usual';
import { StepDialog } from '../../../shared/form/StepDialog';
import { Empty } from '../../../shared/parts/Empty';
import { attempt } from '../../../shared/state/notices';
import { useProject } from '../../../shared/state/project';
import { useQuery } from '../../../shared/state/use-query';
import { showTab } from '../../../shared/state/view';
import { chosenLists, STARTERS, suitsWgcna, WGCNA, type Starter } from './starters';

/** The ways to a new network that the project allows, and the form of the one that was chosen. */
function useStarters(chain?: Chain): [{ label: string; run: () => void }[], ReactNode] {
  const project = useProject();
  const [open, setOpen] = useState<Starter>();
  const start = (chosen: Starter, params: object): void =>
    void attempt(() => chosen.start(params as never, chain));
  const dialog = open?.form && (
    <StepDialog
      title={open.label}
      parameters={open.form.parameters}
      initial={open.form.initial?.(chain)}
      submit={open.form.submit}
      onSubmit={(params) => start(open, params)}
      onClose={() => setOpen(undefined)}
    >
      {open.form.text && <Text mb="xs">{open.form.text}</Text>}
    </StepDialog>
  );
  const matrix = givenMatrices(project).at(-1);
  const { data: study } = useQuery('studyFacts', matrix ? { matrix } : undefined);
  const first = suitsWgcna(study) && chosenLists(project).length === 0 ? [WGCNA] : [];
  const offered = [...new Set([...first, ...STARTERS])].filter((one) => one.applies(project));
  return [
    offered.map((one) => ({ label: one.label, run: () => (one.form ? setOpen(one) : start(one, {})) })),
    dialog,
  ];
}

export function NewNetwork({ chain }: { chain?: Chain }): ReactElement {
  const [starters, dialog] = useStarters(chain);
  return (
    <>
      <Menu position="bottom-start">
        <Menu.Target>
          <Button
            variant="default"
            disabled={starters.length === 0}
            rightSection={<IconChevronDown size={13} />}
          >
            New network
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          {starters.map(({ label, run }) => (
            <Menu.Item key={label} onClick={run}>
              {label}
            </Menu.Item>
          ))}
        </Menu.Dropdown>
      </Menu>
      {dialog}
    </>
  );
}

export function NoNetwork(): ReactElement {
  const [starters, dialog] = useStarters();
  if (starters.length === 0) {
    return (
      <Empty
        title="A network needs an expression matrix"
        text="Drop one anywhere: genes in rows, samples in columns. A .graph, a SIF file or an edge list opens here too."
      >
        <Button onClick={() => showTab('Data')}>Go to Data</Button>
      </Empty>
    );
  }
  return (
    <Empty
      title="Which genes work together?"
      text="Join the genes whose expression correlates, or start from a few baits and fish for their partners."
    >
      {starters.map(({ label, run }, i) => (
        <Button key={label} variant={i === 0 ? 'filled' : 'default'} onClick={run}>
          {label}
        </Button>
      ))}
      {dialog}
    </Empty>
  );
}
