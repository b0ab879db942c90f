import { log10 } from '../stats/elementary';
import { meanOf, medianOf } from '../stats/quantiles';
import { centred, dot } from '../stats/vectors';
import type { NetworkType } from './kernel';

export const POWERS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20];
export const GOOD_FIT = 0.85;
/** WGCNA's FAQ advises against the method with fewer. */
export const ENOUGH_SAMPLES = 15;

const BINS = 10;

/** A row of WGCNA's `pickSoftThreshold`. */
export interface PowerFit {
  power: number;
  /** R² of log share against log connectivity, negated where the line rises. */
  fit: number;
  slope: number;
  meanK: number;
  medianK: number;
  maxK: number;
}

/** Empty bins count, as in WGCNA. That is why the fit can leap from one power to the next. */
export function powerFit(power: number, connectivities: Float64Array): PowerFit {
  const least = connectivities.reduce((a, b) => Math.min(a, b));
  const maxK = connectivities.reduce((a, b) => Math.max(a, b));
  const width = (maxK - least) / BINS;
  const [counts, sums] = [new Float64Array(BINS), new Float64Array(BINS)];
  for (const k of connectivities) {
    const bin = Math.min(BINS - 1, Math.max(0, Math.ceil((k - least) / width || 0) - 1));
    counts[bin]++;
    sums[bin] += k;
  }
  const x = centred(sums.map((sum, bin) => log10(sum / counts[bin] || least + (bin + 0.5) * width)));
  const y = centred(counts.map((count) => log10(count / connectivities.length + 1e-9)));
  const slope = dot(x, y) / dot(x, x);
  const fit = (-slope * Math.abs(dot(x, y))) / dot(y, y);
  return { power, fit, slope, meanK: meanOf(connectivities), medianK: medianOf(connectivities), maxK };
}

export function estimatedPower(fits: readonly PowerFit[]): number | undefined {
  return fits.find(({ fit }) => fit >= GOOD_FIT)?.power;
}

/** What WGCNA's FAQ advises where no power fits. */
export function advisedPower(type: NetworkType, samples: number): number {
  const unsigned = samples < 20 ? 9 : samples < 30 ? 8 : samples < 40 ? 7 : 6;
  return type === 'signed' ? 2 * unsigned : unsigned;
}
