import { writeTsv } from '../../../core/formats/writers/tsv';
import { writeGraph } from '../../../core/formats/writers/maccu';
import type { Network } from '../../../core/graph/network';
import { edgeTable } from '../../../core/graph/tables';
import { counted } from '../../../core/wording';
import type { OutputFile } from '../../step';

export function networkFiles(network: Network): OutputFile[] {
  return [
    { suffix: '.graph', text: writeGraph(network) },
    { suffix: '.edges.tsv', text: writeTsv(edgeTable(network)) },
  ];
}

/** The end of a sentence about a network. */
export function withCounts(network: Network | undefined): string {
  return network ? ` (${counted(network.nodes.length, 'node')}, ${counted(network.r.length, 'edge')}).` : '.';
}
