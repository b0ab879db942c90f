import { FEW_SAMPLES } from '../../../core/expression/first-cutoff';
import { seriesStep } from '../../../project/steps/data/series';
import { type NextStep, type Situation } from '../../shared/start/next-steps';
import { selectFrom } from '../../shared/start/selection';
import { ask } from '../../shared/state/engine';
import { addStep } from '../../shared/state/steps';
import { showData } from '../../shared/state/view';
import { startContrast, sumTranscripts } from './study/actions';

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

function studyNextSteps({ study, table, list, inView }: Situation): NextStep[] {
  if (!study || (table && !inView('expression') && !inView('samples'))) return [];
  const steps: NextStep[] = [];
  const samples = study.table.samples.length;
  if (typeof study.transcripts === 'string')
    steps.push({ label: 'Sum transcripts to genes', rank: 5, run: () => sumTranscripts(study) });
  if (samples > 2) {
    const rank = (table ?? list) ? 65 : samples < FEW_SAMPLES ? 25 : 35;
    steps.push({ label: 'Compare groups', rank, run: () => startContrast(study) });
  }
  return steps;
}

export default function dataNextSteps(situation: Situation): NextStep[] {
  const { table, list, ids } = situation;
  const steps = studyNextSteps(situation);
  if (table) {
    // Once there is a list, its analyses come first.
    const rank = list ? 90 : 10;
    steps.push(
      { label: 'Select genes', rank, run: async () => showData(await selectFrom(table)) },
      { label: 'Threshold series', rank, run: () => addSeries(ids('deg')) },
    );
  }
  return steps;
}
