import type { Project } from '../../../project/model';
import { selectStep } from '../../../project/steps/data/select';
import { figuresOfSteps, type Figure } from '../../shared/figure/figure';
import { plotFigure } from '../../shared/figure/plot';
import { ask } from '../../shared/state/engine';
import { choiceOf } from '../../shared/state/project';
import { studyFigures } from './study/figures';
import { labelsKey, volcanoFigure } from './volcano';

export default async function dataFigures(project: Project): Promise<Figure[]> {
  const selections = project.steps.filter(({ kind }) => kind === selectStep.kind);
  const volcanoes = figuresOfSteps(selections, async ({ id, name }) => {
    const volcano = await ask('volcano', { id, picked: choiceOf(project, labelsKey(id), []) });
    return volcano ? [plotFigure(volcanoFigure(name, volcano, () => ask('volcanoTable', { id })))] : [];
  });
  return (await Promise.all([studyFigures(project), volcanoes])).flat();
}
