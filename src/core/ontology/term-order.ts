import { UserError } from '../errors';
import { formatCount } from '../wording';
import type { TermEdges } from './aspects';
import { groupRows } from './rows';

/** The longest path from a root, in edges. GO's is under 20, and NCBI's taxonomy stays under 50. */
export const MAX_DEPTH = 500;

function cycleError(edges: TermEdges, waiting: Uint32Array, idOf: (term: number) => string): UserError {
  const upward = new Map<number, number>();
  edges.child.forEach((child, i) => waiting[edges.parent[i]] > 0 && upward.set(child, edges.parent[i]));
  const walk = new Set<number>();
  let term = waiting.findIndex((count) => count > 0);
  for (; !walk.has(term); term = upward.get(term) ?? term) walk.add(term);
  const path = [...walk];
  const cycle = path.slice(path.indexOf(term)).map(idOf);
  const shown = cycle.length > 12 ? [...cycle.slice(0, 12), `(${cycle.length - 12} more)`] : cycle;
  return new UserError({
    place: `term ${cycle[0]}`,
    cause: `The ontology has a cycle: ${[...shown, cycle[0]].join(' → ')}.`,
    remedy: 'Remove one of these edges, or use the "basic" release of the ontology.',
  });
}

/** Kahn's algorithm, from the roots down. */
export function parentsFirst(count: number, edges: TermEdges, idOf: (term: number) => string): Uint32Array {
  const waiting = new Uint32Array(count);
  for (let i = 0; i < edges.child.length; i++) waiting[edges.child[i]]++;
  const { offsets, items } = groupRows(count, edges.parent, edges.child);
  const depth = new Uint32Array(count);
  const order = new Uint32Array(count);
  let end = 0;
  for (let term = 0; term < count; term++) if (waiting[term] === 0) order[end++] = term;
  for (let at = 0; at < end; at++) {
    const term = order[at];
    if (depth[term] > MAX_DEPTH) {
      throw new UserError({
        place: `term ${idOf(term)}`,
        cause: `The ontology is deeper than the limit of ${formatCount(MAX_DEPTH)} levels.`,
        remedy: 'Check that its is_a lines name the right parents.',
      });
    }
    for (let i = offsets[term]; i < offsets[term + 1]; i++) {
      if (--waiting[items[i]] > 0) continue;
      depth[items[i]] = depth[term] + 1;
      order[end++] = items[i];
    }
  }
  if (end < count) throw cycleError(edges, waiting, idOf);
  return order;
}
