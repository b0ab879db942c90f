import { Command } from 'commander';
import { UserError } from '../core/errors';
import { writeComponents, writeGraph, writeTree } from '../core/formats/writers/maccu';
import { unknownNodes } from '../core/graph/adjust';
import { counted, listed } from '../core/wording';
import type { Parameters, ParamsOf } from '../project/parameters';
import {
  decomposeStep,
  degreeFilterStep,
  removeEdgesStep,
  removeGraphStep,
  removeNodesStep,
  retainGraphStep,
  sizeFilterStep,
  type Adjustment,
} from '../project/steps/network/adjustments';
import { inPairs, repeated, wholeNumber } from './arguments';
import { CommandProject } from './command-project';
import { writeFiles } from './files';
import { maccuBoolean, maccuOption } from './maccu-flags';

interface Options {
  I: string;
  O: string;
  G: boolean;
  RN?: string[];
  RE?: string[];
  ND: boolean;
  remove?: string[];
  retain?: string[];
  D?: number;
  S?: number;
  repeat?: boolean;
}

async function run(options: Options): Promise<void> {
  const { I, O, RN: removeNodes = [] } = options;
  const removeEdges = inPairs(options.RE ?? [], '-RE takes two nodes');
  const project = new CommandProject();
  let network = await project.read(I, 'graph');
  const unknown = unknownNodes(await project.value(network, 'graph'), [
    ...removeNodes,
    ...removeEdges.flat(),
  ]);
  if (unknown.length > 0) {
    throw new UserError({
      file: I,
      cause: `It has no node ${listed(unknown)}.`,
      remedy: 'Check the spelling; a node of several loci is written A;B.',
    });
  }
  const add = <P extends Parameters>(adjustment: Adjustment<P>, params: Partial<ParamsOf<P>> = {}): void => {
    network = project.addStep(adjustment as unknown as Adjustment, { ...params, network });
  };
  if (removeNodes.length > 0) add(removeNodesStep, { nodes: removeNodes });
  if (removeEdges.length > 0) add(removeEdgesStep, { edges: removeEdges });
  if (options.ND) add(decomposeStep);
  for (const path of options.remove ?? [])
    add(removeGraphStep, { operand: await project.read(path, 'graph') });
  for (const path of options.retain ?? [])
    add(retainGraphStep, { operand: await project.read(path, 'graph') });
  if (options.D !== undefined) add(degreeFilterStep, { degree: options.D, repeat: options.repeat });
  if (options.S !== undefined) add(sizeFilterStep, { size: options.S });
  const adjusted = await project.value(network, 'graph');
  writeFiles([
    [`${O}-all.graph`, writeGraph(adjusted)],
    [`${O}.tree`, writeTree(adjusted)],
    ...(options.G ? writeComponents(adjusted) : []).map(([number, text]): [string, Iterable<string>] => [
      `${O}-${number}.graph`,
      text,
    ]),
  ]);
  process.stderr.write(
    `${counted(adjusted.nodes.length, 'node')} and ${counted(adjusted.r.length, 'edge')}\n`,
  );
}

export function adjustCommand(): Command {
  return new Command('adjust')
    .description('prune a graph; the operations run in the order below, however they are given')
    .addOption(maccuOption('-I <graph>', 'a .graph, a SIF file or an edge list').makeOptionMandatory())
    .addOption(maccuOption('-O <prefix>', 'writes PREFIX-all.graph and PREFIX.tree').makeOptionMandatory())
    .addOption(maccuBoolean('-G', 'also write each component, as PREFIX-1.graph and so on'))
    .addOption(maccuOption('-RN <node>', 'remove a node; repeats').argParser(repeated))
    .addOption(maccuOption('-RE <nodes...>', 'remove the edge between two nodes; repeats'))
    .addOption(maccuBoolean('-ND', 'make a node of each locus of a node that has several'))
    .addOption(
      maccuOption('-remove <graph>', 'drop the edges that this graph has; repeats').argParser(repeated),
    )
    .addOption(
      maccuOption('-retain <graph>', 'keep only the edges that this graph has; repeats').argParser(repeated),
    )
    .addOption(maccuOption('-D <n>', 'drop nodes with at most n neighbours').argParser(wholeNumber(-1)))
    .option('--repeat', 'apply -D until nothing changes')
    .addOption(maccuOption('-S <n>', 'drop components of at most n nodes').argParser(wholeNumber(-1)))
    .action(run);
}
