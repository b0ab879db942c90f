import { indicesBelow } from '../indices';

/** Uniform on [0, 1). */
export type Random = () => number;

/** Doty-Humphrey's sfc32: 128 bits of state, and the same numbers in every engine. */
export function createRandom(seed: number): Random {
  let a = 0x9e3779b9;
  let b = (seed / 2 ** 32) | 0;
  let c = seed | 0;
  let counter = 1;
  const next = (): number => {
    const sum = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + sum) | 0;
    return (sum >>> 0) / 2 ** 32;
  };
  for (let i = 0; i < 15; i++) next();
  return next;
}

/** Draws `size` of 0 to `population - 1` without replacement. A sample is valid until the next draw. */
export function createSampler(population: number, random: Random): (size: number) => Uint32Array {
  const pool = indicesBelow(population);
  return (size) => {
    for (let i = 0; i < size; i++) {
      const j = i + Math.floor(random() * (population - i));
      const drawn = pool[j];
      pool[j] = pool[i];
      pool[i] = drawn;
    }
    return pool.subarray(0, size);
  };
}
