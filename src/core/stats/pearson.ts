/** Over the places where both have a value. NaN where either is constant there. */
export function pearson(x: Float64Array, y: Float64Array): number {
  let [count, sumX, sumY, sumXX, sumYY, sumXY, x0, y0] = [0, 0, 0, 0, 0, 0, 0, 0];
  for (let i = 0; i < x.length; i++) {
    if (Number.isNaN(x[i] + y[i])) continue;
    // Sums about the first point lose no digits to a large mean.
    if (count++ === 0) [x0, y0] = [x[i], y[i]];
    const a = x[i] - x0;
    const b = y[i] - y0;
    sumX += a;
    sumY += b;
    sumXX += a * a;
    sumYY += b * b;
    sumXY += a * b;
  }
  const spread = (sumXX - (sumX * sumX) / count) * (sumYY - (sumY * sumY) / count);
  return spread > 0 ? Math.max(-1, Math.min(1, (sumXY - (sumX * sumY) / count) / Math.sqrt(spread))) : NaN;
}
