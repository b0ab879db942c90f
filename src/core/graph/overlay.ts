import { indexByName, pick } from '../indices';
import { sharedWith } from './adjust';
import { keepEdges, tidyEdges, type Network } from './network';

/** Both networks in one, with each edge's side. A shared edge has the first network's r. */
export function overlay(first: Network, second: Network): Network {
  const nodes = [...new Set([...first.nodes, ...second.nodes])];
  const index = indexByName(nodes);
  const inSecond = sharedWith(first, second);
  const inFirst = sharedWith(second, first);
  const own = keepEdges(second, (edge) => !inFirst(edge));
  const count = first.r.length + own.r.length;
  const [from, to, sides] = [0, 1, 2].map(() => new Uint32Array(count));
  const r = new Float64Array(count);
  const moved = (ends: Uint32Array): Uint32Array =>
    ends.map((node) => index.get(second.nodes[node]) as number);
  from.set(first.from);
  to.set(first.to);
  r.set(first.r);
  from.set(moved(own.from), first.r.length);
  to.set(moved(own.to), first.r.length);
  r.set(own.r, first.r.length);
  for (let edge = 0; edge < count; edge++) sides[edge] = edge >= first.r.length ? 2 : inSecond(edge) ? 3 : 1;
  const { kept, ...edges } = tidyEdges(nodes.length, { from, to, r });
  const universe = first.universe && second.universe && [...new Set([...first.universe, ...second.universe])];
  return { nodes, ...edges, sides: pick(sides, kept), universe };
}
