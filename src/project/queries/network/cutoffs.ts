import { UserError } from '../../../core/errors';
import { profileOf, type Profile } from '../../../core/graph/profile';
import { numberColumn, numbersOf, textsOf, type Column, type Table } from '../../../core/table';
import type { Context } from '../../context';
import type { Step } from '../../model';
import { definitionOf } from '../../steps';

const CHARTED = [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6, 0.55, 0.5];
const CHARTED_RANKS = [2, 3, 5, 10, 20, 30, 50];
// The chart stops at this many edges. A lower cutoff would give several times as many, which nobody would choose.
const ENOUGH_EDGES = 200_000;

function profileColumns(profiles: Profile[]): Column[] {
  const column = (name: string, key: keyof Profile, hint?: string): Column =>
    numbersOf(profiles, name, key === 'scaleFreeFit' ? 'number' : 'integer', (profile) => profile[key], hint);
  return [
    column('linked nodes', 'nodes', 'Nodes with an edge.'),
    column('edges', 'edges'),
    column('components', 'components', 'Of at least two nodes.'),
    column('largest', 'largest', 'The nodes of the largest component.'),
    column(
      'scale-free fit',
      'scaleFreeFit',
      'R² of log frequency against log degree; negative where the line rises.',
    ),
  ];
}

export const cutoffQueries = {
  /** A step's network at falling cutoffs or rising mutual ranks, before any adjustment. It ends where the source can give no lower one. */
  async cutoffProfile(context: Context, { step }: { step: Pick<Step, 'kind' | 'params'> }): Promise<Table> {
    const definition = definitionOf({ ...step, id: '', name: '' });
    const profiles: Profile[] = [];
    const isMutual = Boolean(step.params.mutualRank);
    const charted = isMutual ? CHARTED_RANKS : CHARTED;
    for (const cutoff of charted) {
      const network = await context
        .evaluate(definition, { ...step.params, [isMutual ? 'mutualRank' : 'cutoff']: cutoff })
        .catch((error: unknown) => {
          if (profiles.length === 0 || !(error instanceof UserError)) throw error;
        });
      if (!network || !('nodes' in network)) break;
      if (profiles[profiles.push(profileOf(network)) - 1].edges > ENOUGH_EDGES) break;
    }
    return {
      columns: [
        numberColumn(isMutual ? 'mutual rank' : 'cutoff', 'number', charted.slice(0, profiles.length)),
        ...profileColumns(profiles),
      ],
    };
  },

  async networkSummary(
    context: Context,
    { networks }: { networks: { name: string; id: string }[] },
  ): Promise<Table> {
    const failed = { nodes: NaN, edges: NaN, components: NaN, largest: NaN, scaleFreeFit: NaN };
    const rows: { profile: Profile; problem: string }[] = [];
    for (const { id } of networks) {
      try {
        rows.push({ profile: profileOf(await context.value(id, 'graph')), problem: '' });
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        rows.push({ profile: failed, problem: error.message });
      }
    }
    const problems = rows.some(({ problem }) => problem)
      ? [textsOf(rows, 'problem', ({ problem }) => problem)]
      : [];
    return {
      columns: [
        textsOf(networks, 'network', ({ name }) => name),
        ...profileColumns(rows.map(({ profile }) => profile)),
        ...problems,
      ],
    };
  },

  async networkCounts(context: Context, { id }: { id: string }): Promise<{ nodes: number; edges: number }> {
    const { nodes, r } = await context.value(id, 'graph');
    return { nodes: nodes.length, edges: r.length };
  },
};
