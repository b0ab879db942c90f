import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import type { Task } from '../task';

export interface Component {
  /** One for each sample. */
  scores: Float64Array;
  /** Of the whole variance. */
  share: number;
}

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

/** The samples' first principal components, from centred rows of genes. The largest score of each is positive. */
export async function principalComponents(
  genes: readonly Float64Array[],
  most: number,
  task: Task,
): Promise<Component[]> {
  const samples = columnsOf(genes);
  if (samples.length === 0) return [];
  // The products of the shorter side have the same eigenvalues.
  const side = samples.length <= genes.length ? samples : genes;
  const products = new Matrix(side.length, side.length);
  for (let a = 0; a < side.length; a++) {
    await task.checkpoint();
    for (let b = 0; b <= a; b++) products.set(a, b, dot(side[a], side[b])).set(b, a, products.get(a, b));
  }
  const total = products.trace();
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(products, { assumeSymmetric: true });
  return [...realEigenvalues.entries()]
    .filter(([, value]) => value > 1e-12 * total)
    .sort(([, a], [, b]) => b - a)
    .slice(0, most)
    .map(([column, value]) => {
      const axis = Float64Array.from(eigenvectorMatrix.getColumn(column));
      const scores =
        side === samples
          ? axis.map((part) => part * Math.sqrt(value))
          : Float64Array.from(samples, (sample) => dot(sample, axis));
      const farthest = scores.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
      return { scores: scores.map((score) => score * Math.sign(farthest)), share: value / total };
    });
}
