import type { Task } from '../task';
import { columnsOf, dot } from './vectors';

export interface Component {
  /** One for each sample. */
  scores: Float64Array;
  /** Of the whole variance. */
  share: number;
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
  const { EigenvalueDecomposition, Matrix } = await import('ml-matrix');
  const products = new Matrix(side.length, side.length);
  for (let a = 0; a < side.length; a++) {
    await task.checkpoint();
    for (let b = 0; b <= a; b++) products.set(a, b, dot(side[a], side[b])).set(b, a, products.get(a, b));
  }
  const total = products.trace();
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(products, {
    assumeSymmetric: true,
  });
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
