import { nameOf } from '../../../project/model';
import { comparisonStep } from '../../../project/steps/compare/comparison';
import { startEnrichment } from './enrichment';
import { currentProject } from '../state/project';
import { addStep } from '../state/steps';
import { setView, showTab } from '../state/view';
import { selectFrom } from './selection';

/** Compares enrichments of the project and results of other tools, by their ids. */
export function startComparison(results: string[]): void {
  const subject =
    results.length === 1 && nameOf(currentProject(), results[0]).replace(/^Enrichment( of )?/, '');
  setView(
    'compare/shown',
    addStep(comparisonStep, { results }, subject ? `Comparison of ${subject}` : 'Comparison'),
  );
  showTab('Compare');
}

export async function compareLists(references: string[]): Promise<void> {
  const enrichment = await startEnrichment(references);
  if (enrichment) startComparison([enrichment]);
}

/** The usual lists of each table, with that table as their universe. */
export async function compareTables(tables: string[]): Promise<void> {
  const lists: string[] = [];
  for (const table of tables) lists.push(await selectFrom(table));
  await compareLists(lists);
}
