import { seriesStep } from '../../../project/steps/data/series';
import { lacksAnnotation, type NextStep, type Situation } from '../../shared/start/next-steps';
import { selectFrom } from '../../shared/start/selection';
import { ask } from '../../shared/state/engine';
import { addBundled } from '../../shared/state/inputs';
import { addStep } from '../../shared/state/steps';
import { showData } from './intake';

async function addSeries(tables: string[]): Promise<void> {
  const usual = await Promise.all(tables.map(async (id) => (await ask('tableColumns', { id })).usual));
  const p = usual.every((each) => each.p === 'adjustedP') ? 'adjustedP' : 'p';
  const minFold = usual.every((each) => each.minFold) ? 1 : null;
  showData(
    addStep(seriesStep, {
      tables,
      p,
      minFold,
      directions: usual.every((each) => each.directions.length > 1) ? ['up', 'down'] : ['both'],
    }),
  );
}

export default function dataNextSteps(situation: Situation): NextStep[] {
  const { table, list, ids } = situation;
  const steps: NextStep[] = [];
  if (table) {
    // Once there is a list, its analyses come first.
    const rank = list ? 90 : 10;
    steps.push(
      { label: 'Select genes', rank, run: async () => showData(await selectFrom(table)) },
      { label: 'Threshold series', rank, run: () => addSeries(ids('deg')) },
    );
  }
  if (lacksAnnotation(situation))
    steps.push({ label: 'Add the human GO annotation', rank: 70, run: () => addBundled('human.go.tsv.gz') });
  return steps;
}
