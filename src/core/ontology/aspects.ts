import { indexByName } from '../indices';

const GO_ASPECTS = new Map([
  ['biological_process', 'BP'],
  ['molecular_function', 'MF'],
  ['cellular_component', 'CC'],
]);

/** Edge i leads from `child[i]` to `parent[i]`, with a code of RELATIONS. */
export interface Edges {
  child: number[];
  parent: number[];
  relation: number[];
}

/**
 * The aspects' names, and each term's place among them.
 * Namespaces that an is_a edge joins are one aspect, named after the parent's. GO's three always stay apart.
 */
export function assignAspects(namespaces: string[], edges: Edges, fallback: string): [string[], Uint32Array] {
  const names: string[] = [];
  const codes = new Map<string, number>();
  const own = new Uint32Array(namespaces.length);
  for (let term = 0; term < own.length; term++) {
    const name = namespaces[term];
    if (!codes.has(name)) codes.set(name, names.push(name) - 1);
    own[term] = codes.get(name) ?? 0;
  }
  const joined = [...names.keys()];
  const top = (code: number): number => {
    while (joined[code] !== code) code = joined[code];
    return code;
  };
  for (let i = 0; i < edges.child.length; i++) {
    const below = top(own[edges.child[i]]);
    const above = top(own[edges.parent[i]]);
    if (edges.relation[i] !== 0 || below === above) continue;
    if (names[above] !== '' && !GO_ASPECTS.has(names[below])) joined[below] = above;
    else if (!GO_ASPECTS.has(names[above])) joined[above] = below;
  }
  const labels = names.map((_, code) => GO_ASPECTS.get(names[top(code)]) ?? (names[top(code)] || fallback));
  const aspects = [...new Set([...[...GO_ASPECTS.values()].filter((go) => labels.includes(go)), ...labels])];
  const places = indexByName(aspects);
  const placeOf = labels.map((label) => places.get(label) ?? 0);
  return [aspects, own.map((code) => placeOf[code])];
}
