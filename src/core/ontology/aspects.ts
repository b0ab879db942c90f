import { indexByName, pick } from '../indices';

const GO_ASPECTS = new Map([
  ['biological_process', 'BP'],
  ['molecular_function', 'MF'],
  ['cellular_component', 'CC'],
]);

/** Edge i leads from `child[i]` to `parent[i]`, with a code of RELATIONS. */
export interface TermEdges {
  child: Uint32Array;
  parent: Uint32Array;
  relation: Uint32Array;
}

/**
 * The aspects' names, and each term's place among them. `namespaces` are numbers into `words`.
 * Namespaces that an is_a edge joins are one aspect, named after the parent's. GO's three always stay apart.
 */
export function assignAspects(
  namespaces: Uint32Array,
  words: string[],
  edges: TermEdges,
  fallback: string,
): [string[], Uint32Array] {
  const names: string[] = [];
  const codes = new Int32Array(words.length).fill(-1);
  const own = new Uint32Array(namespaces.length);
  for (let term = 0; term < own.length; term++) {
    const word = namespaces[term];
    if (codes[word] < 0) codes[word] = names.push(words[word]) - 1;
    own[term] = codes[word];
  }
  const joined = [...names.keys()];
  const top = (code: number): number => {
    while (joined[code] !== code) code = joined[code];
    return code;
  };
  for (let i = 0; i < edges.child.length; i++) {
    if (own[edges.child[i]] === own[edges.parent[i]]) continue;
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
  return [aspects, pick(new Uint32Array(placeOf), own)];
}
