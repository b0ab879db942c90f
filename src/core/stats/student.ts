import { incompleteBeta } from './gamma';

/** P(T >= t) for Student's t, with its relative accuracy kept far into the tail. */
export function studentUpperTail(t: number, degrees: number): number {
  if (Number.isNaN(t)) return NaN;
  const square = t * t;
  const tail = incompleteBeta(degrees / (degrees + square), degrees / 2, 0.5, 1 / (1 + degrees / square)) / 2;
  return t > 0 ? tail : 1 - tail;
}
