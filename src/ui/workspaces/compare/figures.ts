import { isStep, type Project, type Step } from '../../../project/model';
import type { Compared } from '../../../project/queries/compare/terms';
import { nodesOf } from '../../../project/steps';
import { figuresOfSteps, type Figure } from '../../shared/figure/figure';
import { plotFigure } from '../../shared/figure/plot';
import { formChoiceOf } from '../../shared/form/use-form-choice';
import { ask } from '../../shared/state/engine';
import { choiceOf } from '../../shared/state/project';
import { MATRIX_PLOTS, matrixFigure, type MatrixKind } from './matrix-figure';
import { termGraphFigure, withMoves, type Moves } from './network-figure';
import { matrixParameters, networkParameters } from './options';

export async function matrixFigures(
  project: Project,
  step: Step,
  compared: Compared,
  kinds: MatrixKind[],
): Promise<Figure[]> {
  const choice = formChoiceOf(project, `${step.id}/matrix`, matrixParameters);
  const { matrix } = await ask('comparisonMatrix', { compared, choice });
  if (matrix.terms.length === 0) return [];
  return kinds.map((kind) =>
    plotFigure({
      ...matrixFigure(step.name, kind, compared, choice),
      plot: MATRIX_PLOTS[kind](matrix, choice.length),
    }),
  );
}

async function figuresOf(project: Project, step: Step): Promise<Figure[]> {
  const { id, name } = step;
  const network = await ask('comparisonNetwork', {
    id,
    choice: formChoiceOf(project, `${id}/network`, networkParameters),
  });
  const scene = withMoves(network.scene, choiceOf<Moves | undefined>(project, `${id}/moves`, undefined));
  const overlap = await ask('comparisonOverlap', { id });
  return [
    ...(await matrixFigures(project, step, id, ['Heatmap', 'Point plot', 'Bar plot'])),
    ...(network.counts.drawn > 0 ? [termGraphFigure(name, network, scene)] : []),
    ...(overlap.bars.length > 1
      ? [{ name: `Overlap of ${name}`, svg: () => overlap.svg, table: () => overlap.table }]
      : []),
  ];
}

export function compareFigures(project: Project): Promise<Figure[]> {
  return figuresOfSteps(nodesOf(project, 'comparison').filter(isStep), (step) => figuresOf(project, step));
}
