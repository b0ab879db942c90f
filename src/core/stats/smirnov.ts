import { exp } from './elementary';

/** R switches from counting paths to the limiting formula here. */
const EXACT_BELOW = 10_000;

/**
 * The one-sided two-sample Kolmogorov-Smirnov test of m against n values, where `lead` is D * m * n.
 * The exact value adds up the paths that reach the lead, so that small ones keep their digits.
 */
export function smirnovP(lead: number, m: number, n: number): number {
  if (lead <= 0 || m === 0 || n === 0) return 1;
  if (m * n >= EXACT_BELOW) return Math.max(Number.MIN_VALUE, exp((-2 * lead * lead) / (m * n * (m + n))));
  if (m === 1) return (n - lead + 1) / (n + 1);
  // reached[j]: the share of the paths from (0, 0) to (i, j) that have touched the line.
  const reached = new Float64Array(n + 1);
  for (let i = 1; i <= m; i++) {
    for (let j = 0; j <= n; j++) {
      if (i * n - j * m >= lead) reached[j] = 1;
      else if (j > 0) reached[j] = (i * reached[j] + j * reached[j - 1]) / (i + j);
    }
  }
  return reached[n];
}
