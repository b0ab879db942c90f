import { counted } from '../../core/wording';
import { names, source, text } from '../parameters';
import { defineStep } from '../step';
import { drawnFrom } from '../measured';

/** Genes that were picked in a view. They are kept by name, so the list stays as it was picked. */
export const pickedStep = defineStep({
  kind: 'picked',
  title: 'Picked genes',
  output: 'gene-list',
  parameters: {
    genes: names({ label: 'Genes' }),
    origin: text({ label: 'Picked from' }),
    measured: source({
      label: 'Measured genes',
      hint: 'The table, network or list whose measured genes are this list’s universe.',
      kinds: ['deg', 'expression', 'graph', 'gene-list', 'comparison'],
      optional: true,
    }),
  },
  async evaluate({ genes, measured }, context) {
    const drawn = measured ? await drawnFrom(context, measured) : {};
    return [{ name: context.name, genes: [...new Set(genes)], ...drawn }];
  },
  describe: ({ genes, origin }) =>
    `A list of ${counted(genes.length, 'gene')} was picked${origin && ` from ${origin}`}.`,
});
