import { readAs } from '../core/formats/read';
import { counted, formatCount } from '../core/wording';
import { remedyLabel, type Remedy } from '../project/ids';
import { findNode, type Input, type Step } from '../project/model';
import { bundledData, idTablesOf, isIdTable } from '../project/organism';
import { idRemedies, pairingOf, type Offer, type Pair } from '../project/queries/data/matching';
import { kindOf, knownName, latestOf } from '../project/steps';
import { remedySteps, type RemedyKind } from '../project/steps/data/remedy';
import type { CommandProject } from './command-project';
import { appPath, fileSource } from './files';
import { terminalTask } from './progress';

// Ids may need several remedies in a row: first the version is dropped, then they are translated.
const MOST_REMEDIES = 3;

/** Gives the step's id. */
export function addRemedy(project: CommandProject, remedy: Remedy): string {
  const kind = kindOf(findNode(project.project, remedy.source) as Input | Step) as RemedyKind;
  return project.addStep(remedySteps[kind] as (typeof remedySteps)['deg'], remedy);
}

/** As in the app, the bundled id tables are tried too. */
async function bestOffer(project: CommandProject, pair: Pair): Promise<Offer | undefined> {
  for (const { bundled = '' } of idTablesOf(project.project).length > 0
    ? []
    : bundledData().filter(isIdTable)) {
    const { value } = await readAs(fileSource(appPath(`data/${bundled}`)), 'names', terminalTask);
    project.addValue(bundled, 'names', value, bundled);
  }
  return (await project.ask((context) => idRemedies(context, pair))).offers[0];
}

/**
 * Finds the remedy that the app would offer where the ids of `sources` do not meet those of `target`.
 * With `apply` it joins the project; without, a warning names it and `option`, which would apply it.
 */
export async function matchIds(
  project: CommandProject,
  sources: string[],
  target: string,
  { apply, option }: { apply?: boolean; option: string },
): Promise<void> {
  const latest = (id: string): string => latestOf(project.project, id);
  const nameOf = (id: string): string => knownName(project.project, id);
  for (const source of sources) {
    for (let round = 0; round < MOST_REMEDIES; round++) {
      const pair: Pair = { source: latest(source), target: latest(target), noun: 'gene' };
      const { few, matched, total } = await project.ask((context) => pairingOf(context, pair));
      const offer = (apply ? matched < total : few) && (await bestOffer(project, pair));
      if (!offer) break;
      const { remedy } = offer;
      const state = `${formatCount(matched)} of ${counted(total, 'gene')} of ${nameOf(source)} matched ${nameOf(target)}.`;
      const cure = `“${remedyLabel(remedy, nameOf)}”, after which ${formatCount(offer.matched)} match`;
      const caveat = remedy.way === 'case' ? ' Check that both files are of one organism.' : '';
      project.warn([
        { message: `${state} ${apply ? 'Applied' : `Give ${option} to apply`} the remedy ${cure}.${caveat}` },
      ]);
      if (!apply) break;
      // The remedy is applied to the other sources too. Otherwise a gene could have one name in the list and
      // another in its universe.
      const isGeneral = remedy.source === pair.source && remedy.way !== 'column';
      for (const each of isGeneral ? sources.map(latest) : [remedy.source])
        addRemedy(project, { ...remedy, source: each });
    }
  }
}
