import { overlay } from '../../../core/graph/overlay';
import { source } from '../../parameters';
import { defineStep } from '../../step';
import { networkFiles, withCounts } from './files';

export const overlayStep = defineStep({
  kind: 'overlay',
  title: 'Overlay two networks',
  output: 'graph',
  parameters: {
    first: source({ label: 'First network', hint: 'A shared edge has this one’s r.', kinds: ['graph'] }),
    second: source({ label: 'Second network', kinds: ['graph'] }),
  },
  evaluate: async ({ first, second }, context) =>
    overlay(await context.value(first, 'graph'), await context.value(second, 'graph')),
  describe: ({ first, second }, nameOf, network) =>
    `The networks ${nameOf(first)} and ${nameOf(second)} were overlaid${withCounts(network)}`,
  files: networkFiles,
});
