import type { Project } from '../../../../project/model';
import { originOf } from '../../../../project/steps';
import { contrastStep } from '../../../../project/steps/study/contrast';
import { givenMatrices } from '../../../../project/steps/study/usual';
import { figuresOfSteps, type Figure } from '../../../shared/figure/figure';
import { plotFigure } from '../../../shared/figure/plot';
import { ask } from '../../../shared/state/engine';
import { choiceOf } from '../../../shared/state/project';
import { labelsKey, volcanoFigure } from '../volcano';
import { bestGenesFigure, comparisonTitle } from './contrast-plots';
import { lookKey, SAMPLE_FIGURES, sampleFigure, type SamplePane } from './sample-plots';

/** Of each matrix that is small enough to be drawn without being asked. */
function sampleFigures(project: Project): Promise<Figure[]> {
  const matrices = givenMatrices(project).flatMap((matrix) =>
    project.inputs
      .filter(({ id }) => id === originOf(project, matrix))
      .map((input) => ({ ...input, matrix })),
  );
  return figuresOfSteps(matrices, async ({ id, name, matrix }) => {
    const facts = await ask('studyFacts', { matrix });
    if (facts.isLarge || facts.table.samples.length < 3) return [];
    const overview = await ask('sampleOverview', await ask('usualPreparing', { matrix }));
    return (Object.keys(SAMPLE_FIGURES) as SamplePane[]).flatMap((pane) => {
      const figure = sampleFigure(pane, name, overview, facts, choiceOf(project, lookKey(id), {}));
      return figure ? [plotFigure({ ...figure, legend: figure.caption })] : [];
    });
  });
}

function contrastFigures(project: Project): Promise<Figure[]> {
  return figuresOfSteps(
    project.steps.filter(({ kind }) => kind === contrastStep.kind),
    async (step) => {
      const { id } = step;
      const { comparisons } = await ask('contrastSummary', { id });
      const figures: Figure[] = [];
      for (const place of comparisons.keys()) {
        const title = comparisonTitle(step, comparisons, place);
        const volcano = await ask('contrastVolcano', {
          id,
          place,
          picked: choiceOf(project, labelsKey(id), []),
        });
        if (volcano)
          figures.push(
            plotFigure(volcanoFigure(title, volcano, () => ask('contrastVolcanoTable', { id, place }))),
          );
        figures.push(plotFigure(bestGenesFigure(title, await ask('bestGenes', { id, place }))));
      }
      return figures;
    },
  );
}

export async function studyFigures(project: Project): Promise<Figure[]> {
  return [...(await sampleFigures(project)), ...(await contrastFigures(project))];
}
