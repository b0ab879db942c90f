import type { Context } from './context';

/** The genes that a table, matrix, network or list was drawn from, where that is known. */
export async function measuredGenes(context: Context, id: string): Promise<string[] | undefined> {
  const { kind } = await context.result(id);
  if (kind === 'deg') return [...new Set((await context.value(id, kind)).genes)];
  if (kind === 'expression') return [...new Set((await context.value(id, kind)).rowNames)];
  if (kind === 'comparison') {
    const universes = new Set((await context.value(id, kind)).columns.map(({ list }) => list.universe));
    return universes.has(undefined)
      ? undefined
      : [...new Set([...universes].flatMap((genes) => genes ?? []))];
  }
  if (kind === 'graph') return (await context.value(id, kind)).universe;
  return (await context.value(id, 'gene-list'))[0]?.universe;
}
