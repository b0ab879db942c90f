import { rowsOfNodes, matchRows, type RowNodes } from '../../../core/expression/nodes';
import { relate } from '../../../core/expression/relate';
import type { Network } from '../../../core/graph/network';
import type { Context } from '../../context';
import { geneList, type ParamsOf } from '../../parameters';
import { defineStep } from '../../step';
import { correlating, describeCorrelating, listHolds } from './correlating';
import { openCorrelations } from './open-rows';
import { networkFiles, withCounts } from './files';

export const relateParameters = {
  list: geneList({ label: 'Genes', optional: true, placeholder: 'All rows of the matrix' }),
  ...correlating,
  holds: listHolds,
};

/** The rows of a list; of several lists, those of any. */
export async function rowsOfList(
  context: Context,
  rowNodes: RowNodes,
  reference: string,
  holds: 'loci' | 'probes',
): Promise<ReturnType<typeof matchRows>> {
  const genes = (await context.lists([reference])).flatMap(
    (list) => (holds === 'probes' && list.probes) || list.genes,
  );
  const selection = matchRows(rowNodes, { name: context.nameOf(reference), genes }, holds);
  context.warn(...selection.warnings);
  return selection;
}

export async function relateList(
  params: ParamsOf<typeof relateParameters>,
  context: Context,
): Promise<Network> {
  const { list, holds } = params;
  const { correlations, rowNodes } = await openCorrelations(context, params, [context.key(list), holds]);
  const rows = list ? (await rowsOfList(context, rowNodes, list, holds)).rows : rowsOfNodes(rowNodes);
  const network = await relate(correlations, rowNodes, rows);
  context.warn(...correlations.warnings());
  return network;
}

export const relateStep = defineStep({
  kind: 'relate',
  title: 'Relate genes',
  output: 'graph',
  parameters: relateParameters,
  evaluate: relateList,
  describe: (params, nameOf, network) =>
    `A co-expression network was built among ${params.list ? `the genes of ${nameOf(params.list)}` : 'all rows'}${withCounts(network)} ${describeCorrelating(params, nameOf)}`,
  files: networkFiles,
});
