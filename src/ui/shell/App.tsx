import { Tabs } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { lazy, Suspense, useDeferredValue, useState, type ComponentType, type ReactElement } from 'react';
import { collectOffers } from '../shared/workspaces';
import { Welcome } from '../workspaces/data/Welcome';
import { Boundary } from '../shared/parts/Boundary';
import { closeGene, useShownGene } from '../shared/gene/show-gene';
import { PanelToggle } from '../shared/parts/PanelToggle';
import { usePanels } from '../shared/state/panels';
import { InTurn } from '../shared/parts/InTurn';
import { DetailsSlot } from '../shared/parts/Workspace';
import { redo, undo, useHistory } from '../shared/state/project';
import { showTab, useViewStore, type TabName } from '../shared/state/view';
import { DropAnywhere } from './DropAnywhere';
import { Header } from './Header';
import { Notices } from './Notices';
import { OrganismDialogs } from './OrganismDialogs';
import { startCountsExample, startExample } from './start-example';
import { WORKSPACES } from './workspaces';

function withOffers(load: () => Promise<{ default: ComponentType }>): ComponentType {
  return lazy(async () => (await Promise.all([load(), collectOffers(WORKSPACES)]))[0]);
}

const FirstScreen = (): ReactElement => (
  <Welcome onExample={startExample} onCountsExample={startCountsExample} />
);
// The Data tab shows the next steps.
const TABS = Object.fromEntries(
  WORKSPACES.map(({ name, tab }) => [name, name === 'Data' ? withOffers(tab) : lazy(tab)]),
);
const ListPanel = withOffers(() => import('../shared/lists/ListPanel'));
const GeneCard = lazy(() => import('../shared/gene/GeneCard'));

function ShownGene(): ReactElement {
  const gene = useShownGene();
  return <Suspense>{gene && <GeneCard gene={gene} onClose={closeGene} covering />}</Suspense>;
}

function SidePanel({ onSlot }: { onSlot: (slot: HTMLElement | null) => void }): ReactElement {
  const open = usePanels(({ side }) => side);
  const hasDetails = usePanels(({ details }) => details > 0);
  return (
    <>
      <PanelToggle panel="side" name={hasDetails ? 'Details and gene lists' : 'Gene lists'} />
      <div className="app-side" hidden={!open}>
        <section className="app-details" aria-label="Details" tabIndex={0} ref={onSlot} />
        <Boundary>
          <InTurn>
            <ListPanel />
          </InTurn>
        </Boundary>
      </div>
    </>
  );
}

export function App(): ReactElement {
  const tab = useViewStore((view) => view.tab);
  const empty = useHistory(({ project }) => project.inputs.length + project.steps.length === 0);
  const [details, setDetails] = useState<HTMLElement | null>(null);
  const welcome = empty && tab === 'Data';
  // Deferred, so that React builds a new tab in slices and the page stays alive.
  const wanted = welcome ? 'Welcome' : tab;
  const shown = useDeferredValue(wanted);
  const Shown = shown === 'Welcome' ? FirstScreen : TABS[shown];
  useHotkeys([
    ['mod+Z', undo],
    ['mod+shift+Z', redo],
    ['mod+Y', redo],
  ]);
  return (
    <Tabs className="app" value={tab} onChange={(next) => showTab(next as TabName)}>
      <Header empty={empty} />
      <main className="app-body">
        <Tabs.Panel className="app-tab" value={tab} aria-busy={shown !== wanted}>
          <DetailsSlot value={details}>
            <Boundary key={shown}>
              <Shown />
            </Boundary>
            <ShownGene />
          </DetailsSlot>
        </Tabs.Panel>
        {shown !== 'Welcome' && <SidePanel onSlot={setDetails} />}
      </main>
      <OrganismDialogs />
      <Notices />
      <DropAnywhere />
    </Tabs>
  );
}
