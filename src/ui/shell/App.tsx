import { Tabs } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { lazy, useDeferredValue, useState, type ComponentType, type ReactElement } from 'react';
import { Welcome } from '../data/Welcome';
import { Boundary } from '../parts/Boundary';
import { InTurn } from '../parts/InTurn';
import { DetailsSlot } from '../parts/Workspace';
import { redo, undo, useHistory } from '../state/project';
import { showTab, useViewStore, type TabName } from '../state/view';
import { DropAnywhere } from './DropAnywhere';
import { Header } from './Header';
import { Notices } from './Notices';

const WORKSPACES: Record<TabName, ComponentType> = {
  Data: lazy(() => import('../data/DataTab')),
  Network: lazy(() => import('../network/NetworkTab')),
  Enrichment: lazy(() => import('../enrichment/EnrichmentTab')),
  Compare: lazy(() => import('../compare/CompareTab')),
  Ontology: lazy(() => import('../ontology/OntologyTab')),
};
const ListPanel = lazy(() => import('../lists/ListPanel'));

export function App(): ReactElement {
  const tab = useViewStore((view) => view.tab);
  const empty = useHistory(({ project }) => project.inputs.length + project.steps.length === 0);
  const [details, setDetails] = useState<HTMLElement | null>(null);
  const welcome = empty && tab === 'Data';
  // Deferred, so that React builds a new tab in slices and the page stays alive.
  const wanted = welcome ? 'Welcome' : tab;
  const shown = useDeferredValue(wanted);
  const Shown = shown === 'Welcome' ? Welcome : WORKSPACES[shown];
  useHotkeys([
    ['mod+Z', undo],
    ['mod+shift+Z', redo],
    ['mod+Y', redo],
  ]);
  return (
    <Tabs className="app" value={tab} onChange={(next) => showTab(next as TabName)}>
      <Header />
      <main className="app-body">
        <Tabs.Panel className="app-tab" value={tab} aria-busy={shown !== wanted}>
          <DetailsSlot value={details}>
            <Boundary key={shown}>
              <Shown />
            </Boundary>
          </DetailsSlot>
        </Tabs.Panel>
        {shown !== 'Welcome' && (
          <div className="app-side">
            <section className="app-details" aria-label="Details" tabIndex={0} ref={setDetails} />
            <Boundary>
              <InTurn>
                <ListPanel />
              </InTurn>
            </Boundary>
          </div>
        )}
      </main>
      <Notices />
      <DropAnywhere />
    </Tabs>
  );
}
