import { naturalBasis } from './spline';
import { dot } from './vectors';

const CHECKS_PER_PIECE = 16;
const MOST_SWEEPS = 20_000;

/** The columns, combined so that their first `count` places are orthonormal (Gram and Schmidt, twice for accuracy). */
function orthonormal(columns: Float64Array[], count: number): Float64Array[] {
  const along = (a: Float64Array, b: Float64Array): number => dot(a.subarray(0, count), b);
  const done: Float64Array[] = [];
  for (let column of columns) {
    for (const earlier of [...done, ...done]) {
      const share = along(column, earlier);
      column = column.map((value, i) => value - share * earlier[i]);
    }
    const length = Math.sqrt(along(column, column));
    if (length > 0) done.push(column.map((value) => value / length));
  }
  return done;
}

/** Moves `point` to the nearest one whose product with each bound is at least 0 (Hildreth, 1957). */
function bringWithin(point: Float64Array, bounds: Float64Array[]): void {
  const pushes = new Float64Array(bounds.length);
  for (let sweep = 0, moved = Infinity; sweep < MOST_SWEEPS && moved > 1e-20; sweep++) {
    moved = 0;
    bounds.forEach((bound, i) => {
      const push = Math.max(-pushes[i], -dot(bound, point) / dot(bound, bound) || 0);
      pushes[i] += push;
      for (let j = 0; j < point.length; j++) point[j] += push * bound[j];
      moved += push * push * dot(bound, bound);
    });
  }
}

/** At each x: the least-squares natural cubic spline that starts at 0 or above, and never falls. `knots` rise. */
export function risingSpline(x: Float64Array, y: Float64Array, knots: number[]): Float64Array {
  const checks = knots.flatMap((knot, i) =>
    i === 0
      ? knot
      : Array.from(
          { length: CHECKS_PER_PIECE },
          (_, j) => knots[i - 1] + ((j + 1) * (knot - knots[i - 1])) / CHECKS_PER_PIECE,
        ),
  );
  const basis = orthonormal(naturalBasis(Float64Array.from([...x, ...checks]), knots), x.length);
  const rises = checks.map((_, i) =>
    Float64Array.from(basis, (column) => column[x.length + i] - (i > 0 ? column[x.length + i - 1] : 0)),
  );
  const coefficients = Float64Array.from(basis, (column) => dot(y, column));
  bringWithin(coefficients, rises);
  return x.map((_, i) => basis.reduce((sum, column, j) => sum + coefficients[j] * column[i], 0));
}
