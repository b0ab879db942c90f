import { problemOf, type Problem } from '../../core/errors';
import type { GeneList } from '../../core/genes/gene-list';
import { textColumn, type Table } from '../../core/table';
import { Cancelled } from '../../core/task';
import type { Context } from '../context';
import { listReference } from '../model';

export interface ListSummary {
  id: string;
  lists: { reference: string; name: string; size: number }[];
  problem?: Problem;
}

/** The lists of one input or step, by name and size. */
async function listSummary(context: Context, { id }: { id: string }): Promise<ListSummary> {
  try {
    const lists = await context.value(id, 'gene-list');
    return {
      id,
      lists: lists.map(({ name, genes }) => ({
        reference: listReference(id, name),
        name,
        size: genes.length,
      })),
    };
  } catch (error) {
    if (error instanceof Cancelled) throw error;
    return { id, lists: [], problem: problemOf(error) };
  }
}

async function listTable(context: Context, { references }: { references: string[] }): Promise<Table> {
  const lists = await context.lists(references);
  const genes = textColumn(
    'gene',
    lists.flatMap((list) => list.genes),
  );
  const names = textColumn(
    'list',
    lists.flatMap((list) => list.genes.map(() => list.name)),
  );
  return { columns: lists.length > 1 ? [names, genes] : [genes] };
}

export const listQueries = {
  listTable,
  listSummary,
  listSummaries: (context: Context, { ids }: { ids: string[] }): Promise<ListSummary[]> =>
    Promise.all(ids.map((id) => listSummary(context, { id }))),
  listGenes: async (context: Context, { references }: { references: string[] }): Promise<GeneList[]> =>
    (await context.lists(references)).map(({ name, genes }) => ({ name, genes })),
};
