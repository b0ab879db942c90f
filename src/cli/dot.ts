import { Command } from 'commander';
import { knowsColour } from '../../workers/render-dot';
import { UserError } from '../core/errors';
import { writeDot } from '../core/formats/writers/dot';
import type { Network } from '../core/graph/network';
import {
  byFoldChange,
  byGroup,
  MACCU_FOLD_LIMIT,
  over,
  type ColourGroup,
  type Colouring,
} from '../core/graph/picture/colours';
import { foldChangesOf } from '../core/graph/picture/fold-changes';
import { labelsOf } from '../core/graph/picture/labels';
import { inPairs, numberBetween } from './arguments';
import { printWarnings, readInput, writeOutput } from './files';
import { maccuOption } from './maccu-flags';

export const DOT_FONTS = { label: 12, locus: 9 };
export const PLAIN_FILL = 'white';

interface Options {
  I: string;
  O?: string;
  label?: string;
  fold?: string;
  C?: string[];
  font1: number;
  font2: number;
}

async function readGroup([colour, path]: [string, string]): Promise<ColourGroup> {
  if (!(await knowsColour(colour))) {
    throw new UserError({
      cause: `There is no colour “${colour}”.`,
      remedy: 'Use an X11 name, such as red or lightblue, or #rrggbb.',
    });
  }
  return { name: path, colour, members: (await readInput(path, 'graph')).nodes };
}

async function readFolds(network: Network, path: string): Promise<Colouring> {
  const { changes, warnings } = foldChangesOf(network.nodes, await readInput(path, 'deg'), path);
  printWarnings(warnings);
  return byFoldChange(changes, 'classic', MACCU_FOLD_LIMIT);
}

async function run({ I, O, label, fold, C = [], font1, font2 }: Options): Promise<void> {
  const network = await readInput(I, 'graph');
  const groups = byGroup(
    network,
    await Promise.all(inPairs(C, '-C takes a colour and a graph').map(readGroup)),
  );
  const { fills } = fold ? over(await readFolds(network, fold), groups) : groups;
  const [ids, names] = label ? (await readInput(label, 'names')).columns : [];
  const labels = labelsOf(network.nodes, ids?.values ?? [], names?.values ?? []);
  const fonts = { label: font1, locus: font2 };
  await writeOutput(
    O,
    writeDot({ name: 'network', network, labels, fills: fills.map((fill) => fill ?? PLAIN_FILL), fonts }),
  );
}

export function dotCommand(): Command {
  return new Command('dot')
    .description('write a graph as DOT, for Graphviz’s twopi or neato')
    .addOption(maccuOption('-I <graph>', 'a .graph, a SIF file or an edge list').makeOptionMandatory())
    .addOption(maccuOption('-O <file>', 'where to write (default: standard output)'))
    .addOption(maccuOption('-label <file>', 'loci and their labels'))
    .addOption(maccuOption('-fold <file>', 'fold changes: green at -4, grey at 0, red at 4'))
    .addOption(
      maccuOption(
        '-C <colour graph...>',
        'an X11 colour for the nodes of a graph; repeats, and the first wins',
      ),
    )
    .addOption(
      maccuOption('-font1 <size>', 'of labels').argParser(numberBetween(1, 200)).default(DOT_FONTS.label),
    )
    .addOption(
      maccuOption('-font2 <size>', 'of the loci below labels')
        .argParser(numberBetween(1, 200))
        .default(DOT_FONTS.locus),
    )
    .action(run);
}
