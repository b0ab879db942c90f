import { lazy, type ReactElement } from 'react';
import { isStep } from '../../../project/model';
import { kindOf } from '../../../project/steps';
import { chainOf, type Chain } from '../../../project/steps/network/chain';
import type { NetworkView } from '../../../project/queries/network/look';
import { Boundary } from '../../shared/parts/Boundary';
import { Workspace } from '../../shared/parts/Workspace';
import { PaneSwitch } from '../../shared/parts/PaneSwitch';
import { useProject } from '../../shared/state/project';
import { useView } from '../../shared/state/view';
import { CutoffPane } from './settings/CutoffPane';
import { HeatmapPane } from './details/HeatmapPane';
import { NetworkSettings } from './settings/NetworkSettings';
import { NoNetwork } from './new/NewNetwork';
import { PathsPane } from './details/PathsPane';
import { PicturePane } from './picture/PicturePane';
import { SelectionDetails } from './details/SelectionDetails';
import { PANES, usePane, type Pane } from './state';
import { EdgeTable, ModuleTable, NodeTable } from './details/TablePanes';
import { subjectsOf, viewOf } from './view-of';

const ModulesView = lazy(() => import('./modules/ModulesView'));

export interface NetworkProps {
  chain: Chain;
  view: NetworkView;
}

/** What each pane shows, and whether the picture stays above it. */
const CONTENTS: Record<Pane, { Content?: (props: NetworkProps) => ReactElement; pictured: boolean }> = {
  Picture: { pictured: true },
  Nodes: { Content: NodeTable, pictured: true },
  Edges: { Content: EdgeTable, pictured: true },
  Modules: { Content: ModuleTable, pictured: true },
  Paths: { Content: PathsPane, pictured: true },
  Heatmap: { Content: HeatmapPane, pictured: false },
  Cutoff: { Content: CutoffPane, pictured: false },
};

export default function NetworkTab(): ReactElement {
  const project = useProject();
  const [shown] = useView('network/shown', '');
  const [pane, setPane] = usePane();
  const origins = subjectsOf(project);
  const origin = origins.find(({ id }) => id === shown) ?? origins[0];
  if (!origin) return <NoNetwork />;
  if (isStep(origin) && kindOf(origin) === 'module-set') return <ModulesView key={origin.id} step={origin} />;
  const chain = chainOf(project, origin);
  const props = { chain, view: viewOf(project, chain) };
  const { Content, pictured } = CONTENTS[pane];
  return (
    <Workspace settings={<NetworkSettings key={origin.id} {...props} />}>
      <PaneSwitch place="network" panes={PANES} shown={pane} onShow={setPane} />
      {pictured && <PicturePane key={origin.id} {...props} />}
      {Content && (
        <div className="fill" style={pictured ? { flex: '0 0 42%' } : undefined}>
          <Boundary key={`${origin.id} ${pane}`}>
            <Content {...props} />
          </Boundary>
        </div>
      )}
      <SelectionDetails {...props} />
    </Workspace>
  );
}
