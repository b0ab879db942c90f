/** Edges, as pairs of names, are compared by value. */
export const isSame = <T extends string | string[]>(a: T, b: T): boolean =>
  JSON.stringify(a) === JSON.stringify(b);

/** Adds an item, or takes it out if it is there. */
export function toggled<T extends string | string[]>(chosen: readonly T[], item: T): T[] {
  const others = chosen.filter((other) => !isSame(other, item));
  return others.length < chosen.length ? others : [...chosen, item];
}

/** The selection after an item is chosen: that item alone or, to extend, with it toggled. */
export function afterChoosing<T extends string | string[]>(
  chosen: readonly T[],
  item: T,
  extend: boolean,
): T[] {
  return toggled(extend ? chosen : [], item);
}
