import { OWN_NAME } from '../../../core/genes/gene-list';
import { lociOfNodes } from '../../../core/graph/network';
import { counted } from '../../../core/wording';
import { source } from '../../parameters';
import { defineStep } from '../../step';

/** What was fished, without the baits, which would only bring their own terms back. */
export const catchStep = defineStep({
  kind: 'catch',
  title: 'Catch',
  output: 'gene-list',
  parameters: { network: source({ label: 'Network', kinds: ['graph'] }) },
  async evaluate({ network }, context) {
    const { nodes, layers, universe } = await context.value(network, 'graph');
    const baits = new Set(lociOfNodes(nodes.filter((_, node) => layers?.[node] === 0)));
    return [
      {
        name: context.name,
        key: OWN_NAME,
        genes: lociOfNodes(nodes).filter((locus) => !baits.has(locus)),
        universe,
      },
    ];
  },
  describe: (_, __, lists) =>
    `The fished genes, without the baits, were taken as a list${lists ? ` (${counted(lists[0].genes.length, 'gene')})` : ''}.`,
});
