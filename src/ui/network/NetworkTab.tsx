import { SegmentedControl } from '@mantine/core';
import type { ReactElement } from 'react';
import { chainOf, networkOrigins, type Chain } from '../../project/steps/network/chain';
import type { NetworkView } from '../../project/queries/network/look';
import { Boundary } from '../parts/Boundary';
import { Workspace } from '../parts/Workspace';
import { useProject } from '../state/project';
import { useView } from '../state/view';
import { CutoffPane } from './CutoffPane';
import { HeatmapPane } from './HeatmapPane';
import { NetworkSettings } from './NetworkSettings';
import { NoNetwork } from './NewNetwork';
import { PathsPane } from './PathsPane';
import { PicturePane } from './PicturePane';
import { SelectionDetails } from './SelectionDetails';
import { PANES, usePane, type Pane } from './state';
import { EdgeTable, ModuleTable, NodeTable } from './TablePanes';
import { viewOf } from './view-of';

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
  const origins = networkOrigins(project);
  const origin = origins.find(({ id }) => id === shown) ?? origins[0];
  if (!origin) return <NoNetwork />;
  const chain = chainOf(project, origin);
  const props = { chain, view: viewOf(project, chain) };
  const { Content, pictured } = CONTENTS[pane];
  return (
    <Workspace settings={<NetworkSettings key={origin.id} {...props} />}>
      <SegmentedControl aria-label="Show" flex="none" data={[...PANES]} value={pane} onChange={setPane} />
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
