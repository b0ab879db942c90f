import { themeWords } from '../../../core/enrichment/summary';
import { listed } from '../../../core/wording';
import { isStep, type Project } from '../../../project/model';
import { viewKey, viewParameters } from '../../../project/queries/enrichment/view';
import { nodesOf } from '../../../project/steps';
import { formChoiceOf } from '../../shared/form/use-form-choice';
import { ask } from '../../shared/state/engine';
import { findingsOf } from '../../shared/workspaces';

export default function enrichmentFindings(project: Project): Promise<string[]> {
  const steps = nodesOf(project, 'enrichment').filter(isStep);
  return findingsOf(steps, async ({ id, name }) => {
    const view = formChoiceOf(project, viewKey(id), viewParameters);
    const { lists, adjustedName } = await ask('enrichmentOutline', { id, view });
    const [found, barren] = [new Set<string>(), new Set<string>()];
    for (const list of lists) {
      const { summary } = await ask('enrichmentSummary', { id, view: { ...view, list } });
      if (summary.themes.length > 0) found.add(themeWords(summary, adjustedName));
      else barren.add(summary.subject);
    }
    const none = barren.size > 0 ? [`No term is significant for ${listed([...barren], 8)}.`] : [];
    return [...found, ...none].map((sentence) => (steps.length > 1 ? `${name}. ${sentence}` : sentence));
  });
}
