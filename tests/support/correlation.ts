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

export function seeded(seed) {
  let state = seed >>> 0;
  const uniform = () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return (((bits ^ (bits >>> 15)) >>> 0) + 0.5) / 2 ** 32;
  };
  return { uniform, normal: () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform()) };
}
