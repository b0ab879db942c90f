import { usualSelection } from '../../../core/genes/select';
import { volcanoOf, volcanoTable, type Volcano } from '../../../core/genes/volcano';
import { numbersOf, textColumn, textsOf, type Table } from '../../../core/table';
import type { Context } from '../../context';
import { findNode, type Step } from '../../model';
import { paramsOf } from '../../step';
import { selectStep } from '../../steps/data/select';

async function selectionOf(context: Context, id: string): Promise<Parameters<typeof volcanoTable>> {
  const params = paramsOf(selectStep, findNode(context.analysis, id) as Step);
  return [await context.value(params.table, 'deg'), params, params.directions];
}

export interface TableColumns {
  columns: { name: string; isText: boolean }[];
  usual: ReturnType<typeof usualSelection>;
}

export const selectionQueries = {
  async listSizes(context: Context, { id }: { id: string }): Promise<Table> {
    const lists = await context.value(id, 'gene-list');
    if (lists.length === 1) return { columns: [textColumn('gene', lists[0].genes)] };
    const sizes = numbersOf(lists, 'genes', 'integer', ({ genes }) => genes.length);
    const universes = numbersOf(
      lists,
      'measured genes',
      'integer',
      ({ universe }) => universe?.length ?? NaN,
    );
    return {
      columns: [textsOf(lists, 'list', ({ name }) => name), sizes, universes],
    };
  },
  async tableColumns(context: Context, { id }: { id: string }): Promise<TableColumns> {
    const table = await context.value(id, 'deg');
    return {
      columns: table.columns.map(({ name, type }) => ({ name, isText: type === 'text' })),
      usual: usualSelection(table),
    };
  },
  volcano: async (
    context: Context,
    { id, picked }: { id: string; picked?: string[] },
  ): Promise<Volcano | null> => volcanoOf(...(await selectionOf(context, id)), picked),
  volcanoTable: async (context: Context, { id }: { id: string }): Promise<Table> =>
    volcanoTable(...(await selectionOf(context, id))),
};
