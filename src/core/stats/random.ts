import { indicesBelow } from '../indices';

/** Uniform on [0, 1). */
export type Random = () => number;

/** Doty-Humphrey's sfc32: 128 bits of state, and the same numbers in every engine. Gives a way to draw many at once. */
export function createDraws(seed: number): (into: Float64Array) => Float64Array {
  const state = Int32Array.of(0x9e3779b9, seed / 2 ** 32, seed, 1);
  const fill = (into: Float64Array): Float64Array => {
    let a = state[0];
    let b = state[1];
    let c = state[2];
    let counter = state[3];
    for (let i = 0; i < into.length; i++) {
      const sum = (a + b + counter) | 0;
      counter = (counter + 1) | 0;
      a = b ^ (b >>> 9);
      b = (c + (c << 3)) | 0;
      c = (((c << 21) | (c >>> 11)) + sum) | 0;
      into[i] = (sum >>> 0) / 2 ** 32;
    }
    state[0] = a;
    state[1] = b;
    state[2] = c;
    state[3] = counter;
    return into;
  };
  fill(new Float64Array(15));
  return fill;
}

export function createRandom(seed: number, fill = createDraws(seed)): Random {
  const one = new Float64Array(1);
  return () => fill(one)[0];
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
