import { nameOfNode } from '../../../core/genes/gene-list';
import type { Project } from '../../../project/model';
import { choice, number, optionalNumber, text, type ParamsOf } from '../../../project/parameters';
import { formChoiceOf, useFormChoice } from '../form/use-form-choice';
import { useProject } from '../state/project';
import type { PaletteName } from './palettes';

const MILLIMETRES = { one: 85, two: 175 };

/** What each figure has for itself. */
export const ownFormat = {
  title: text({ label: 'Title' }),
  width: choice({
    label: 'Width',
    options: [
      { value: 'own', label: 'As wide as it needs' },
      { value: 'one', label: `One column (${MILLIMETRES.one} mm)` },
      { value: 'two', label: `Two columns (${MILLIMETRES.two} mm)` },
      { value: 'given', label: 'In millimetres' },
    ],
  }),
  millimetres: number({
    label: 'Millimetres',
    initial: 120,
    min: 30,
    max: 1000,
    when: ({ width }) => width === 'given',
  }),
};

/** What all figures of a project have in common. */
export const sharedFormat = {
  points: optionalNumber({
    label: 'Font size, in points',
    hint: 'Of the labels, in all figures. Journals mostly ask for 6 to 9.',
    min: 4,
    max: 24,
    step: 0.5,
    placeholder: '8.25',
  }),
  palette: choice<PaletteName>({
    label: 'Palette',
    hint: 'Of all figures. Each suits colour-blind readers.',
    options: [
      { value: 'usual', label: 'Standard' },
      { value: 'muted', label: 'Muted' },
      { value: 'vivid', label: 'Vivid' },
    ],
  }),
};

export const SHARED_KEY = 'figures';

export type FigureFormat = ParamsOf<typeof ownFormat> & ParamsOf<typeof sharedFormat>;

/** A figure is known by its name, in which stand-ins take the place of what users can rename. */
export function formatKey({ inputs, steps }: Project, figure: string): string {
  const [named] = [...inputs, ...steps]
    .filter(({ name }) => name && figure.includes(name))
    .sort((a, b) => b.name.length - a.name.length);
  return named
    ? `${named.id}/figure/${figure.replace(named.name, () => nameOfNode(named.id))}`
    : `figure ${figure.replaceAll('/', ' ')}`;
}

export function formatOf(project: Project, figure: string): FigureFormat {
  return {
    ...formChoiceOf(project, formatKey(project, figure), ownFormat),
    ...formChoiceOf(project, SHARED_KEY, sharedFormat),
  };
}

export function useFigureFormat(figure: string): FigureFormat {
  return formatOf(useProject(), figure);
}

export function usePalette(): PaletteName {
  return useFormChoice(SHARED_KEY, sharedFormat)[0].palette;
}

export function millimetresOf({ width, millimetres }: FigureFormat): number | undefined {
  return width === 'own' ? undefined : width === 'given' ? millimetres : MILLIMETRES[width];
}
