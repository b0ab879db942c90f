// A column is a sum of earlier ones when they leave less than this of its sum of squares.
const DEPENDENT = 1e-11;

/**
 * Weighted least squares of many responses on one design, by Cholesky's factor of XᵀWX. A missing response
 * leaves its sample out, and a column that earlier ones then explain is dropped. The fields hold the last fit.
 */
export class LinearModel {
  /** 0 for a dropped column. */
  readonly coefficients: Float64Array;
  readonly fitted: Float64Array;
  variance = NaN;
  /** Of the residuals. */
  degrees = 0;
  private readonly size: number;
  /** Sample i has the nonzero `cells` from `starts[i]` to `starts[i + 1]`, in the columns `places`. */
  private readonly starts: Uint32Array;
  private readonly places: Uint32Array;
  private readonly cells: Float64Array;
  /** Lower triangle, row by row. A dropped column has 0 on the diagonal and below. */
  private readonly factor: Float64Array;
  private readonly scratch: Float64Array;
  private rank = 0;
  /** The factor is that of all samples without weights, and serves the next such fit. */
  private isPlain = false;

  constructor(columns: readonly ArrayLike<number>[]) {
    const [starts, places, cells]: number[][] = [[0], [], []];
    for (let sample = 0; sample < columns[0].length; sample++) {
      columns.forEach((column, place) => {
        if (column[sample] === 0) return;
        places.push(place);
        cells.push(column[sample]);
      });
      starts.push(cells.length);
    }
    this.size = columns.length;
    this.starts = Uint32Array.from(starts);
    this.places = Uint32Array.from(places);
    this.cells = Float64Array.from(cells);
    this.coefficients = new Float64Array(this.size);
    this.scratch = new Float64Array(this.size);
    this.fitted = new Float64Array(columns[0].length);
    this.factor = new Float64Array(this.size * this.size);
  }

  fit(values: Float64Array, weights?: Float64Array): this {
    const { starts, places, cells, coefficients, fitted } = this;
    let present = 0;
    coefficients.fill(0);
    for (let i = 0; i < values.length; i++) {
      if (Number.isNaN(values[i])) continue;
      present++;
      const weighted = weights ? weights[i] * values[i] : values[i];
      for (let at = starts[i]; at < starts[i + 1]; at++) coefficients[places[at]] += cells[at] * weighted;
    }
    const isPlain = !weights && present === values.length;
    if (!isPlain || !this.isPlain) this.factorise(values, weights);
    this.isPlain = isPlain;
    this.solveForward(coefficients);
    this.solveBack(coefficients, this.size);
    let squares = 0;
    for (let i = 0; i < values.length; i++) {
      let sum = 0;
      for (let at = starts[i]; at < starts[i + 1]; at++) sum += cells[at] * coefficients[places[at]];
      fitted[i] = sum;
      if (!Number.isNaN(values[i])) squares += (weights ? weights[i] : 1) * (values[i] - sum) ** 2;
    }
    this.degrees = present - this.rank;
    this.variance = this.degrees > 0 ? squares / this.degrees : NaN;
    return this;
  }

  /** Whether the samples of the last fit tell this column's effect apart from all others. */
  isEstimable(column: number): boolean {
    const { factor, size, scratch } = this;
    for (let dropped = column; this.rank < size && dropped < size; dropped++) {
      if (factor[dropped * size + dropped] > 0) continue;
      if (dropped === column) return false;
      // The dropped column as a sum of earlier ones.
      scratch.set(factor.subarray(dropped * size, dropped * size + dropped));
      this.solveBack(scratch, dropped);
      if (Math.abs(scratch[column]) > 1e-6) return false;
    }
    return true;
  }

  /** The root of the column's diagonal element in (XᵀWX)⁻¹. */
  unscaledError(column: number): number {
    const { scratch } = this;
    scratch.fill(0)[column] = 1;
    this.solveForward(scratch);
    let sum = 0;
    for (let i = column; i < scratch.length; i++) sum += scratch[i] * scratch[i];
    return Math.sqrt(sum);
  }

  private factorise(values: Float64Array, weights?: Float64Array): void {
    const { starts, places, cells, factor, size } = this;
    factor.fill(0);
    for (let i = 0; i < values.length; i++) {
      if (Number.isNaN(values[i])) continue;
      for (let a = starts[i]; a < starts[i + 1]; a++) {
        const weighted = weights ? weights[i] * cells[a] : cells[a];
        for (let b = starts[i]; b <= a; b++) factor[places[a] * size + places[b]] += weighted * cells[b];
      }
    }
    this.rank = 0;
    for (let row = 0; row < size; row++) {
      for (let column = 0; column <= row; column++) {
        const whole = factor[row * size + column];
        let left = whole;
        for (let k = 0; k < column; k++) left -= factor[row * size + k] * factor[column * size + k];
        const pivot = factor[column * size + column];
        if (column < row) factor[row * size + column] = pivot && left / pivot;
        else factor[row * size + row] = left > DEPENDENT * whole ? Math.sqrt(left) : 0;
      }
      if (factor[row * size + row] > 0) this.rank++;
    }
  }

  private solveForward(vector: Float64Array): void {
    const { factor, size } = this;
    for (let row = 0; row < size; row++) {
      let left = vector[row];
      for (let k = 0; k < row; k++) left -= factor[row * size + k] * vector[k];
      vector[row] = factor[row * size + row] && left / factor[row * size + row];
    }
  }

  private solveBack(vector: Float64Array, length: number): void {
    const { factor, size } = this;
    for (let row = length - 1; row >= 0; row--) {
      let left = vector[row];
      for (let k = row + 1; k < length; k++) left -= factor[k * size + row] * vector[k];
      vector[row] = factor[row * size + row] && left / factor[row * size + row];
    }
  }
}
