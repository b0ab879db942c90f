import type { GeneList } from '../core/genes/gene-list';
import { findNode } from '../project/model';
import type { ParamsOf } from '../project/parameters';
import { fishStep } from '../project/steps/network/fish';
import { relateStep } from '../project/steps/network/relate';
import type { CommandProject } from './command-project';
import { matchIds } from './match-ids';

export type Fishing = Pick<ParamsOf<typeof fishStep.parameters>, 'steps' | 'buffer'>;

interface Genes {
  /** To relate, or with `fishing` the baits. */
  list?: GeneList;
  fishing?: Fishing;
  matching: Parameters<typeof matchIds>[3];
}

/** For the commands and the script API alike. Gives the network's id. */
export async function addNetwork(
  project: CommandProject,
  params: Partial<ParamsOf<typeof relateStep.parameters>>,
  { list: given, fishing, matching }: Genes,
): Promise<string> {
  const list = given ? project.addValue(given.name, 'gene-list', [given]) : '';
  const id = fishing
    ? project.addStep(fishStep, { ...params, ...fishing, baitList: list })
    : project.addStep(relateStep, { ...params, list });
  const loci = params.probes || params.matrix || '';
  const kind = findNode(project.project, loci)?.kind;
  if (list && params.holds !== 'probes' && (kind === 'probes' || kind === 'expression'))
    await matchIds(project, [list], loci, matching);
  return id;
}
