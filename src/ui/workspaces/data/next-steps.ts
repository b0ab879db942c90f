import type { Regulation } from '../../../core/genes/select';
import { defaultBasis } from '../../../project/default-basis';
import { sourcesOf, upstreamOf } from '../../../project/edit';
import { findNode, isStep, type Input, type Project, type Step } from '../../../project/model';
import type { Pairing } from '../../../project/queries/data/matching';
import { finalNodesOf, kindOf, knownName, latestOf, originOf } from '../../../project/steps';
import { selectStep } from '../../../project/steps/data/select';
import { seriesStep } from '../../../project/steps/data/series';
import type { ValueKind } from '../../../project/values';
import { compareTables, startComparison } from '../compare/start';
import { startEnrichment } from '../enrichment/start';
import { startNetwork } from '../network/new/start';
import { showNetwork } from '../network/state';
import { ask } from '../../shared/state/engine';
import { currentProject } from '../../shared/state/project';
import { addStep } from '../../shared/state/steps';
import { showData } from './intake';
import { addBundled } from './inputs';

interface NextStep {
  label: string;
  run(): unknown;
}

const MOST_COLLECTIONS = 3;

/** Selects genes as suits the table's columns, and gives the step's id. */
export async function selectFrom(table: string, directions?: Regulation[]): Promise<string> {
  const { usual } = await ask('tableColumns', { id: table });
  const project = currentProject();
  return addStep(
    selectStep,
    { ...usual, table, directions: directions ?? usual.directions },
    `${knownName(project, table)} genes`,
  );
}

async function addSeries(tables: string[]): Promise<void> {
  const usual = await Promise.all(tables.map(async (id) => (await ask('tableColumns', { id })).usual));
  const p = usual.every((each) => each.p === 'adjustedP') ? 'adjustedP' : 'p';
  const minFold = usual.every((each) => each.minFold) ? 1 : null;
  showData(
    addStep(seriesStep, {
      tables,
      p,
      minFold,
      directions: usual.every((each) => each.directions.length > 1) ? ['up', 'down'] : ['both'],
    }),
  );
}

/** What can be done with the project's files, the likeliest first. The lists are those in view, or else the newest. */
export function nextSteps(
  project: Project,
  shown: Input | Step | undefined,
  pairings: Pairing[],
): { steps: NextStep[]; lacks?: string; lacksAnnotation: boolean } {
  const ids = (...kinds: ValueKind[]): string[] => finalNodesOf(project, ...kinds).map(({ id }) => id);
  const inView = (kind: ValueKind): string | undefined =>
    shown && kindOf(shown) === kind ? latestOf(project, shown.id) : undefined;
  const tables = ids('deg');
  const table = inView('deg') ?? tables[0];
  const chosen = finalNodesOf(project, 'gene-list').filter((node) => node.kind !== 'modules');
  const fromTable = chosen.findLast((node) => isStep(node) && sourcesOf(node).includes(table))?.id;
  const list = inView('gene-list') ?? (inView('deg') ? fromTable : chosen.at(-1)?.id);
  const subject = list ? upstreamOf(project, list) : new Set([table]);
  const isUnfit = (id: string): number =>
    Number(pairings.some(({ source, target, few }) => few && target === id && subject.has(source)));
  const collections = [...new Set([defaultBasis(project).annotation, ...ids('annotation', 'gene-sets')])]
    .filter(Boolean)
    .sort((a, b) => isUnfit(a) - isUnfit(b))
    .slice(0, MOST_COLLECTIONS);
  const hasGenes = Boolean(list ?? table);

  const enriching = collections.map((annotation): NextStep => ({
    label:
      annotation === collections[0]
        ? 'Find enriched terms'
        : `Find enriched ${isStep(findNode(project, originOf(project, annotation)) as Input | Step) ? '' : 'terms in '}${knownName(project, annotation)}`,
    run: async () => startEnrichment([list ?? (await selectFrom(table))], { annotation }),
  }));
  const relating = ids('expression', 'correlations').length > 0 && {
    label: hasGenes ? 'Build a network of these genes' : 'Build a network of all genes',
    run: async () =>
      startNetwork({
        list: list ?? (table && (await selectFrom(table, ['both']))),
        matrix: inView('expression'),
      }),
  };
  const selecting = table && [
    { label: 'Select genes', run: async () => showData(await selectFrom(table)) },
    { label: 'Threshold series', run: () => addSeries(tables) },
  ];
  const lacksAnnotation = hasGenes && collections.length === 0;
  const annotating = lacksAnnotation && {
    label: 'Add the human GO annotation',
    run: () => addBundled('human.go.tsv.gz'),
  };
  const imported = project.inputs.filter(({ kind }) => kind === 'results').map(({ id }) => id);
  const comparing = imported.length > 0 && {
    label: 'Compare the results',
    run: () => startComparison(ids('enrichment', 'results')),
  };
  const contrasting = !list &&
    tables.length > 1 &&
    collections.length > 0 && {
      label: `Compare the ${tables.length} tables`,
      run: () => compareTables(tables),
    };
  const graph = inView('graph');
  const showing = graph && { label: 'Show this network', run: () => showNetwork(originOf(project, graph)) };
  const analyses = [showing, relating, hasGenes && enriching, contrasting, comparing, annotating];
  const steps = (list ? [...analyses, selecting] : [selecting, ...analyses])
    .flat()
    .filter((step) => typeof step === 'object');
  return {
    steps,
    lacksAnnotation,
    lacks: steps.length === 0 ? 'Drop a gene list, a DEG table or an expression matrix.' : undefined,
  };
}
