import { interpolateRgbBasis, rgb } from 'd3';
import { log10 } from '../stats/elementary';

/** Falls steadily in lightness, so that it reads in grey and to colour-blind readers. */
const STOPS = ['#fffde8', '#fee391', '#fe9929', '#d7301f', '#7f0000'];
const blend = interpolateRgbBasis(STOPS);

export function strengthColour(fraction: number): string {
  return rgb(blend(fraction)).formatHex();
}

export function strengthRamp(steps: number): string[] {
  return Array.from({ length: steps }, (_, i) => strengthColour(i / (steps - 1)));
}

/** A p of 0 has no logarithm, and counts as the least that is ever shown. */
export function minusLog(p: number): number {
  return -log10(Math.max(p, 1e-300)) + 0;
}

/** A round top for a scale of -log10 p, such that a few extreme values do not pale all others. */
export function scaleTop(strengths: readonly number[]): number {
  const sorted = strengths.filter((value) => value > 0).sort((a, b) => a - b);
  const [high = 0, highest = 0] = [sorted[Math.floor(0.85 * sorted.length)], sorted.at(-1)];
  return 2 * Math.max(1, Math.ceil(Math.min(highest, Math.max(10, 1.5 * high)) / 2));
}
