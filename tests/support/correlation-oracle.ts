const ranks = (xs) =>
  xs.map((x) => xs.filter((y) => y < x).length + (xs.filter((y) => y === x).length + 1) / 2);

/** The textbook formula, as the oracle. */
export function plainCorrelation(rowA, rowB, method = 'pearson') {
  const common = rowA.map((_, j) => j).filter((j) => !Number.isNaN(rowA[j] + rowB[j]));
  const [x, y] = [rowA, rowB].map((row) => {
    const given = common.map((j) => row[j] - row[common[0]]);
    const values = method === 'spearman' ? ranks(common.map((j) => row[j])) : given;
    const mean = values.reduce((a, b) => a + b, 0) / values.length;
    return values.map((value) => value - mean);
  });
  const dot = (u, v) => u.reduce((sum, value, j) => sum + value * v[j], 0);
  return { r: dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y)), n: common.length };
}
