import { indicesBelow, pick } from '../indices';
import { countAtMost } from './corrections';
import { meanOf, medianOf } from './quantiles';

/** Points by rising x, joined by straight lines and level beyond the ends. */
export interface Curve {
  x: Float64Array;
  y: Float64Array;
}

export function curveAt({ x, y }: Curve, at: number): number {
  const next = countAtMost(x, at);
  if (next === 0 || next === x.length) return y[next && next - 1];
  return y[next - 1] + ((y[next] - y[next - 1]) * (at - x[next - 1])) / (x[next] - x[next - 1]);
}

const ROBUST_PASSES = 3;
const SKIPPED_SHARE = 0.01;

/** The points at which a line is fitted: each is the last within 1% of the range from the one before. */
function anchorsOf(x: Float64Array): number[] {
  const gap = SKIPPED_SHARE * (x[x.length - 1] - x[0]);
  const anchors: number[] = [];
  for (let at = 0; at < x.length;) {
    anchors.push(at);
    at = Math.max(countAtMost(x, x[at]), countAtMost(x, x[at] + gap) - 1);
  }
  return anchors;
}

/** 1 near 0, and 0 from 1 on. As in R, the last thousandth at each end is rounded. */
function taper(share: number, power: 2 | 3): number {
  if (share <= 0.001) return 1;
  if (!(share <= 0.999)) return 0;
  const rest = 1 - (power === 2 ? share * share : share * share * share);
  return power === 2 ? rest * rest : rest * rest * rest;
}

/** The weighted line through the `size` points from `first` on, at one of them. */
function localFit({ x, y }: Curve, trust: Float64Array, at: number, first: number, size: number): number {
  const reach = Math.max(x[at] - x[first], x[first + size - 1] - x[at]);
  let [total, sumX, sumY, sumXX, sumXY] = [0, 0, 0, 0, 0];
  for (let i = first; i < x.length && x[i] - x[at] <= reach; i++) {
    const offset = x[i] - x[at];
    const weight = trust[i] * taper(offset && Math.abs(offset) / reach, 3);
    total += weight;
    sumX += weight * offset;
    sumY += weight * y[i];
    sumXX += weight * offset * offset;
    sumXY += weight * offset * y[i];
  }
  if (total <= 0) return y[at];
  const [meanX, meanY] = [sumX / total, sumY / total];
  const spread = sumXX / total - meanX * meanX;
  const hasSlope = Math.sqrt(spread) > 0.001 * (x[x.length - 1] - x[0]);
  return hasSlope ? meanY - (meanX * (sumXY / total - meanX * meanY)) / spread : meanY;
}

/** Robust locally weighted regression (Cleveland, JASA 74:829, 1979), with the defaults of R's `lowess`. */
export function lowess(xs: Float64Array, ys: Float64Array, span: number): Curve {
  const order = indicesBelow(xs.length).sort((a, b) => xs[a] - xs[b] || a - b);
  const points = { x: pick(xs, order), y: pick(ys, order) };
  const { x, y } = points;
  const size = Math.min(x.length, Math.max(2, Math.floor(span * x.length + 1e-7)));
  const anchors = anchorsOf(x);
  let trust = new Float64Array(x.length).fill(1);
  for (let pass = 0; ; pass++) {
    let first = 0;
    const fitted = Float64Array.from(anchors, (at) => {
      while (first + size < x.length && x[at] - x[first] > x[first + size] - x[at]) first++;
      return localFit(points, trust, at, first, size);
    });
    const curve = { x: pick(x, anchors), y: fitted };
    if (pass === ROBUST_PASSES) return curve;
    const misses = y.map((value, i) => Math.abs(value - curveAt(curve, x[i])));
    const limit = 6 * medianOf(misses);
    if (limit <= 1e-7 * meanOf(misses)) return curve;
    trust = misses.map((miss) => taper(miss / limit, 2));
  }
}
