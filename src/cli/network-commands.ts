import { Command } from 'commander';
import { UserError } from '../core/errors';
import type { Correlations } from '../core/expression/correlations';
import { fish } from '../core/expression/fish';
import { rowsOfNodes, matchRows, type RowNodes } from '../core/expression/nodes';
import { relate } from '../core/expression/relate';
import { readFile } from '../core/formats/read';
import { writeDot } from '../core/formats/writers/dot';
import { writeGraph, writeMapped } from '../core/formats/writers/maccu';
import type { Network } from '../core/graph/network';
import { byLayer } from '../core/graph/picture/colours';
import { counted } from '../core/wording';
import { wholeNumber } from './arguments';
import { openCorrelations, withCorrelationOptions, type CorrelationOptions } from './correlation-options';
import { DOT_FONTS, PLAIN_FILL } from './dot';
import { fileSource, printWarnings, writeFiles } from './files';
import { maccuBoolean, maccuOption } from './maccu-flags';
import { terminalTask } from './progress';

interface Options extends CorrelationOptions {
  O: string;
  L: boolean;
}

/** The nodes of a graph, the genes of a table, or the first name of each line. */
async function readNames(path: string): Promise<string[]> {
  const source = fileSource(path);
  const recognised = await readFile(source, {}, terminalTask).catch((error: unknown) => {
    if (!(error instanceof UserError)) throw error;
  });
  const known =
    recognised &&
    (recognised.kind === 'graph' || (recognised.kind === 'gene-list' && recognised.value.length === 1));
  const reading = known
    ? recognised
    : await readFile(source, { kind: 'gene-list', lists: 'one' }, terminalTask);
  printWarnings(reading.warnings, path);
  return reading.kind === 'graph'
    ? reading.value.nodes
    : reading.kind === 'gene-list'
      ? reading.value[0].genes
      : [];
}

async function build(
  options: Options,
  list: string | undefined,
  make: (correlations: Correlations, rowNodes: RowNodes, rows: Uint32Array) => Promise<Network>,
): Promise<void> {
  const genes = list === undefined ? undefined : await readNames(list);
  const { correlations, rowNodes } = await openCorrelations(options);
  const selection = genes && matchRows(rowNodes, { name: list ?? '', genes }, options.L ? 'loci' : 'probes');
  printWarnings(selection?.warnings ?? [], list);
  const network = await make(correlations, rowNodes, selection?.rows ?? rowsOfNodes(rowNodes));
  printWarnings(correlations.warnings());
  const { nodes, layers } = network;
  const fills = nodes.map(() => PLAIN_FILL);
  writeFiles([
    [`${options.O}.graph`, writeGraph(network)],
    [
      `${options.O}.dot`,
      writeDot({
        name: 'network',
        network,
        labels: nodes,
        fills: layers ? (byLayer(layers).fills as string[]) : fills,
        fonts: DOT_FONTS,
      }),
    ],
    [`${options.O}.mapped`, writeMapped(selection?.mapped ?? rowNodes.universe)],
  ]);
  process.stderr.write(`${counted(nodes.length, 'node')} and ${counted(network.r.length, 'edge')}\n`);
}

function networkCommand(name: string, description: string): Command {
  const command = new Command(name)
    .description(description)
    .addOption(maccuOption('-I <matrix>', 'the expression matrix'))
    .addOption(maccuOption('-C <file>', 'correlations stored by correlate, in place of the matrix'))
    .addOption(maccuOption('-assign <file>', 'probes and their loci'))
    .addOption(maccuBoolean('-L', 'the list holds loci, not probes', true))
    .addOption(
      maccuOption('-O <prefix>', 'writes PREFIX.graph, PREFIX.dot and PREFIX.mapped').makeOptionMandatory(),
    );
  return withCorrelationOptions(command);
}

export function relateCommand(): Command {
  return networkCommand('relate', 'find all edges among the genes of a list')
    .addOption(maccuOption('-P <list>', 'the genes (default: all rows)'))
    .action((options: Options & { P?: string }) => build(options, options.P, relate));
}

export function fishCommand(): Command {
  return networkCommand('fish', 'find the genes that correlate with baits, layer by layer')
    .addOption(
      maccuOption('-B <baits>', 'a list, or a graph whose nodes are the baits').makeOptionMandatory(),
    )
    .addOption(
      maccuOption('-STEP <n>', 'the most layers (default: until one is empty)').argParser(wholeNumber(0)),
    )
    .addOption(maccuBoolean('-BUFFER', 'add the edges within each fished layer'))
    .action((options: Options & { B: string; STEP?: number; BUFFER: boolean }) =>
      build(options, options.B, (...found) =>
        fish(...found, { steps: options.STEP ?? Infinity, buffer: options.BUFFER }),
      ),
    );
}
