import { degreesOf } from './adjacency';
import { componentsOf } from './components';
import type { Network } from './network';
import { log } from '../stats/elementary';

/** What helps to choose a cutoff. Nodes without an edge count nowhere. */
export interface Profile {
  nodes: number;
  edges: number;
  components: number;
  largest: number;
  scaleFreeFit: number;
}

const BINS = 10;

/**
 * R² of log frequency against log degree over ten bins of equal width, negated where the line rises
 * (Zhang and Horvath, 2005). Empty bins are left out, and fewer than three give NaN.
 */
export function scaleFreeFit(degrees: Uint32Array): number {
  const least = degrees.reduce((a, b) => Math.min(a, b), Infinity);
  const span = degrees.reduce((a, b) => Math.max(a, b), 0) - least || 1;
  const bins = Array.from({ length: BINS }, () => ({ count: 0, sum: 0 }));
  for (const degree of degrees) {
    const bin = bins[Math.max(0, Math.ceil((BINS * (degree - least)) / span) - 1)];
    bin.count++;
    bin.sum += degree;
  }
  const filled = bins.filter(({ count }) => count > 0);
  if (filled.length < 3) return NaN;
  const [x, y] = [
    filled.map(({ count, sum }) => log(sum / count)),
    filled.map(({ count }) => log(count)),
  ].map((values) => {
    const mean = values.reduce((a, b) => a + b) / values.length;
    return values.map((value) => value - mean);
  });
  const dot = (u: number[], v: number[]): number => u.reduce((sum, value, i) => sum + value * v[i], 0);
  return (-dot(x, y) * Math.abs(dot(x, y))) / (dot(x, x) * dot(y, y));
}

export function profileOf(network: Network): Profile {
  const degrees = degreesOf(network).filter((degree) => degree > 0);
  const components = componentsOf(network).filter((nodes) => nodes.length > 1);
  return {
    nodes: degrees.length,
    edges: network.r.length,
    components: components.length,
    largest: components[0]?.length ?? 0,
    scaleFreeFit: scaleFreeFit(degrees),
  };
}
