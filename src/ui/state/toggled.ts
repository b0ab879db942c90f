/** Adds an item, or takes it out if it is there. Edges, as pairs of names, are compared by value. */
export function toggled<T extends string | string[]>(chosen: readonly T[], item: T): T[] {
  const others = chosen.filter((other) => JSON.stringify(other) !== JSON.stringify(item));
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
