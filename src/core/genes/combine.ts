import type { GeneList } from './gene-list';

export type SetOperation = 'union' | 'intersection' | 'difference';

function combined([first, ...others]: string[][], operation: SetOperation): string[] {
  if (operation === 'union') return [...new Set([first, ...others].flat())];
  const sets = others.map((genes) => new Set(genes));
  return first.filter((gene) => sets.every((set) => set.has(gene) === (operation === 'intersection')));
}

/**
 * The universe is the genes that could have come out: those measured for any list in a union,
 * for all in an intersection, and for the first in a difference.
 */
export function combineLists(name: string, lists: GeneList[], operation: SetOperation): GeneList {
  const counting = operation === 'difference' ? lists.slice(0, 1) : lists;
  const universes = [...new Set(counting.map(({ universe }) => universe))];
  const known = universes.filter((universe) => universe !== undefined);
  const isKnown = operation === 'intersection' ? known.length > 0 : known.length === universes.length;
  const isOneTable = counting.every(({ source }) => source?.table === lists[0].source?.table);
  return {
    name,
    genes: combined(
      lists.map(({ genes }) => genes),
      operation,
    ),
    universe: !isKnown ? undefined : known.length === 1 ? known[0] : combined(known, operation),
    source: isOneTable ? lists[0].source : undefined,
  };
}
