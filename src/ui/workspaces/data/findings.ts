import { counted, listed } from '../../../core/wording';
import type { Project } from '../../../project/model';
import { knownName } from '../../../project/steps';
import { selectStep } from '../../../project/steps/data/select';
import { ask } from '../../shared/state/engine';
import { findingsOf } from '../../shared/workspaces';

export default function dataFindings(project: Project): Promise<string[]> {
  const selections = project.steps.filter(({ kind }) => kind === selectStep.kind);
  return findingsOf(selections, async ({ id, params }) => {
    const { lists } = await ask('listSummary', { id });
    const table = knownName(project, String(params.table));
    const sizes = lists.map(({ name, size }) => `${counted(size, 'gene')} in “${name}”`);
    return lists.length > 0 ? [`The thresholds on ${table} selected ${listed(sizes, 8)}.`] : [];
  });
}
