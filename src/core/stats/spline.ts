import { LinearModel } from './linear-model';
import { quantileOf } from './quantiles';

/** Spans the natural cubic splines with these rising knots: Hastie, Tibshirani and Friedman (2009), section 5.2.1. */
export function naturalBasis(x: Float64Array, [least, ...others]: number[]): Float64Array[] {
  const ones = x.map(() => 1);
  if (others.length === 0) return [ones];
  const scaled = (value: number): number => (value - least) / (others[others.length - 1] - least);
  const knots = [0, ...others.map(scaled)];
  const cube = (value: number): number => (value > 0 ? value * value * value : 0);
  const bend = (at: number, knot: number): number => (cube(at - knot) - cube(at - 1)) / (1 - knot);
  const line = x.map(scaled);
  const bends = knots
    .slice(0, -2)
    .map((knot) => line.map((at) => bend(at, knot) - bend(at, knots.at(-2) ?? 0)));
  return [ones, line, ...bends];
}

/**
 * The least-squares natural cubic spline with `knotCount` knots at even quantiles of x, at every x. Points whose
 * y is NaN take no part.
 */
export function naturalSpline(x: Float64Array, y: Float64Array, knotCount: number): LinearModel {
  const used = x.filter((_, i) => !Number.isNaN(y[i]));
  const quantiles = Array.from({ length: knotCount }, (_, i) => quantileOf(used, i / (knotCount - 1 || 1)));
  return new LinearModel(naturalBasis(x, [...new Set(quantiles)])).fit(y);
}
