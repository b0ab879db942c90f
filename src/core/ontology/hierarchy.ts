import { RELATIONS, type Ontology } from './ontology';
import { rowOf, RowsBuilder, transposeRows, type CompressedRows } from './rows';

/** How far annotations travel: is_a alone, also part_of, or also the regulates edges. */
export type Relations = 'is_a' | 'part_of' | 'all';

const LAST_CODE: Record<Relations, number> = { is_a: 0, part_of: 1, all: RELATIONS.length - 1 };

/** The ontology's edges of some relations, with at most one between two terms. */
export interface Hierarchy {
  parents: CompressedRows;
  children: CompressedRows;
  /** The longest path from a root. */
  depth: Uint32Array;
}

const built = new WeakMap<Ontology, Map<Relations, Hierarchy>>();

function buildHierarchy(ontology: Ontology, relations: Relations): Hierarchy {
  const count = ontology.ids.length;
  const { offsets, items } = ontology.parents;
  const builder = new RowsBuilder();
  const depth = new Uint32Array(count);
  const lastChild = new Int32Array(count).fill(-1);
  for (let term = 0; term < count; term++) {
    for (let i = offsets[term]; i < offsets[term + 1]; i++) {
      const parent = items[i];
      if (ontology.relations[i] > LAST_CODE[relations] || lastChild[parent] === term) continue;
      lastChild[parent] = term;
      builder.add(parent);
      depth[term] = Math.max(depth[term], depth[parent] + 1);
    }
    builder.endRow();
  }
  const parents = builder.finish();
  let children: CompressedRows | undefined;
  return {
    parents,
    depth,
    get children() {
      return (children ??= transposeRows(parents, count));
    },
  };
}

export function hierarchyOf(ontology: Ontology, relations: Relations): Hierarchy {
  const known = built.get(ontology) ?? new Map<Relations, Hierarchy>();
  const hierarchy = known.get(relations) ?? buildHierarchy(ontology, relations);
  built.set(ontology, known.set(relations, hierarchy));
  return hierarchy;
}

/** The terms themselves and all that `edges` lead to: their ancestors, or their descendants. */
export function reachable(edges: CompressedRows, terms: Iterable<number>): Set<number> {
  const found = new Set(terms);
  for (const term of found) for (const next of rowOf(edges, term)) found.add(next);
  return found;
}

/** The closest relation of a term to one of its parents. */
export function relationBetween(ontology: Ontology, child: number, parent: number): string {
  const { offsets, items } = ontology.parents;
  let code = RELATIONS.length - 1;
  for (let i = offsets[child]; i < offsets[child + 1]; i++)
    if (items[i] === parent) code = Math.min(code, ontology.relations[i]);
  return RELATIONS[code];
}
