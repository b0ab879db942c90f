export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export function columnsOf(rows: readonly Float64Array[], width = rows[0]?.length ?? 0): Float64Array[] {
  const columns = Array.from({ length: width }, () => new Float64Array(rows.length));
  rows.forEach((row, i) => {
    for (let column = 0; column < width; column++) columns[column][i] = row[column];
  });
  return columns;
}

/** The values less their mean, with 0 for a missing one. */
export function centred(values: Float64Array): Float64Array {
  let [sum, count] = [0, 0];
  for (const value of values) {
    if (Number.isNaN(value)) continue;
    sum += value;
    count++;
  }
  return values.map((value) => (Number.isNaN(value) ? 0 : value - sum / count));
}
