import { createPool } from '../../workers/pool';
import { createThread } from '../../workers/pool-thread';

/** The real kernel, in this thread. */
export const localPool = (kernels = 2) => createPool(() => Array.from({ length: kernels }, createThread));

export function matrixOf(rows, rowNames = rows.map((_, i) => `g${i}`)) {
  const cells = rows.flat().filter((value) => !Number.isNaN(value));
  return {
    rowNames,
    sampleNames: rows[0].map((_, j) => `s${j}`),
    missingCells: rows.length * rows[0].length - cells.length,
    range: [
      cells.reduce((a, b) => Math.min(a, b), Infinity),
      cells.reduce((a, b) => Math.max(a, b), -Infinity),
    ],
    async *blocks(_, wanted) {
      const chosen = rows.map((_, i) => i).filter((i) => !wanted || wanted[i]);
      for (let at = 0; at < chosen.length; at += 37) {
        const part = chosen.slice(at, at + 37);
        yield { rows: Uint32Array.from(part), values: Float64Array.from(part.flatMap((i) => rows[i])) };
      }
    },
  };
}

export { seeded } from './seeded';
