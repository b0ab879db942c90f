import type { UniverseSource } from '../core/enrichment/universe';
import { type GeneList, nameOfNode, keyOf } from '../core/genes/gene-list';
import { measuredIn } from '../core/genes/measured';
import { lociOfProbes } from '../core/genes/name-table';
import { lociOfNodes } from '../core/graph/network';
import type { Context } from './context';
import { splitListReference } from './model';

/** The genes of a table, matrix, network or list, as a universe. `probes` turns a matrix's rows into genes. */
export async function universeSourceOf(context: Context, id: string, probes = ''): Promise<UniverseSource> {
  const { kind } = await context.result(id);
  const name = context.nameOf(context.originOf(id));
  if (kind === 'deg') {
    const table = await context.value(id, kind);
    return { name, genes: measuredIn(table), table };
  }
  if (kind === 'gene-list')
    return { name, genes: (await context.value(id, kind)).flatMap(({ genes }) => genes) };
  if (kind === 'graph') {
    const { universe, nodes } = await context.value(id, kind);
    return { name, genes: universe ?? lociOfNodes(nodes) };
  }
  const { rowNames } = await context.value(id, 'expression');
  if (!probes) return { name, genes: rowNames };
  const loci = lociOfProbes(await context.value(probes, 'probes', 'names'));
  return { name, genes: rowNames.flatMap((probe) => loci.get(probe) ?? probe) };
}

/** What genes that are picked from a table, matrix, network, list or comparison were drawn from, where that is known. */
export async function drawnFrom(
  context: Context,
  reference: string,
): Promise<Pick<GeneList, 'universe' | 'source'>> {
  const { id, key } = splitListReference(reference);
  const { kind } = await context.result(id);
  if (kind === 'graph') return { universe: (await context.value(id, kind)).universe };
  if (kind === 'gene-list') {
    const lists = await context.lists([id]);
    // A stricter threshold may have emptied the list since.
    const list = lists.find((each) => keyOf(each) === key) ?? lists.at(0);
    return { universe: list?.universe, source: list?.source };
  }
  if (kind === 'comparison') {
    const { columns } = await context.value(id, kind);
    const universes = [...new Set(columns.map(({ sources }) => sources[0].basis?.measured))];
    const isKnown = universes.length > 0 && !universes.includes(undefined);
    return { universe: isKnown ? [...new Set(universes.flatMap((genes) => [...(genes ?? [])]))] : undefined };
  }
  const { name, genes, table } = await universeSourceOf(context, id);
  return {
    universe: [...new Set(genes)],
    source: table && { name, key: nameOfNode(context.originOf(id)), table },
  };
}
