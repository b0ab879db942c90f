import { adjacencyOf, neighboursOf } from '../adjacency';
import type { Network } from '../network';
import { areaOf, centreOf, heightOf, Space, widthOf, type Box, type Point } from './space';

const RING_GAP = 70;
// A ring with more nodes than this grows thick instead of only wide.
const SINGLE_FILE = 40;

/** The baits in the middle, and each layer on a ring, with every node near those that caught it. */
export function ringLayout(network: Network, shapes: readonly Box[], layers: Int32Array): Point[] {
  const adjacency = adjacencyOf(network);
  const points = shapes.map((): Point => ({ x: 0, y: 0 }));
  const space = new Space();
  let inner = -RING_GAP;
  for (const layer of [...new Set(layers)].sort((a, b) => a - b)) {
    const members = [...layers.keys()].filter((node) => layers[node] === layer);
    const pull = new Map(
      members.map((node) => {
        const catchers = [...neighboursOf(adjacency, node)]
          .filter((other) => layers[other] < layer)
          .map((other) => points[other]);
        const { x, y } = centreOf(catchers);
        return [node, Math.atan2(y, x) || 0];
      }),
    );
    members.sort((a, b) => (pull.get(a) ?? 0) - (pull.get(b) ?? 0));
    const own = members.map((node) => shapes[node]);
    const length = own.reduce((sum, shape) => sum + (widthOf(shape) + heightOf(shape)) / 2, 0);
    const files = Math.max(1, Math.round(Math.sqrt(members.length / SINGLE_FILE)));
    const radius = Math.max(
      inner + RING_GAP,
      members.length > 1 ? (1.15 * length) / files / (2 * Math.PI) : 0,
      inner < 0 && members.length > 1 ? 35 : 0,
    );
    const thickness = files > 1 ? (1.7 * areaOf(own)) / (2 * Math.PI * radius) : 0;
    const even = (i: number): number => (2 * Math.PI * i) / members.length;
    // The turn that brings the evenly spaced nodes closest to where they are pulled.
    const drift = centreOf(
      members.map((node, i) => ({
        x: Math.cos((pull.get(node) ?? 0) - even(i)),
        y: Math.sin((pull.get(node) ?? 0) - even(i)),
      })),
    );
    const turn = inner < 0 ? 0 : Math.atan2(drift.y, drift.x);
    members.forEach((node, i) => {
      const distance = radius + (thickness * (i % files)) / files;
      points[node] = space.takeNear(shapes[node], {
        x: distance * Math.cos(turn + even(i)),
        y: distance * Math.sin(turn + even(i)),
      });
    });
    inner = radius + thickness;
  }
  return points;
}
