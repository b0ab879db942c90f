import { isStep, type Project, type Step } from '../../../project/model';
import { nodesOf } from '../../../project/steps';
import { figuresOfSteps, type Figure } from '../../shared/figure/figure';
import { formChoiceOf } from '../../shared/form/use-form-choice';
import { ask } from '../../shared/state/engine';
import { choiceOf } from '../../shared/state/project';
import { matrixFigures } from '../../shared/term-matrix/matrix-figure';
import { termGraphFigure, withMoves, type Moves } from './network-figure';
import { networkParameters } from './options';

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
      ? [
          {
            name: `Overlap of ${name}`,
            legend: 'Each bar counts the terms that are significant in just the lists marked below it.',
            svg: () => overlap.svg,
            table: () => overlap.table,
          },
        ]
      : []),
  ];
}

export default function compareFigures(project: Project): Promise<Figure[]> {
  return figuresOfSteps(nodesOf(project, 'comparison').filter(isStep), (step) => figuresOf(project, step));
}
