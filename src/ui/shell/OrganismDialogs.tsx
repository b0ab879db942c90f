import { lazy, Suspense, type ReactElement } from 'react';
import { useOrganismState } from '../shared/organism/state';
import { addFiles } from '../workspaces/data/add-files';

const OrganismDialog = lazy(() => import('../shared/organism/OrganismDialog'));
const ShortfallDialog = lazy(() => import('../shared/organism/ShortfallDialog'));

/** Any tab can start a download, so the shell shows its dialogs. */
export function OrganismDialogs(): ReactElement {
  const { dialog, shortfall } = useOrganismState();
  return (
    <Suspense>
      {dialog === 'organism' && <OrganismDialog />}
      {dialog === 'shortfall' && shortfall && <ShortfallDialog shortfall={shortfall} onFiles={addFiles} />}
    </Suspense>
  );
}
