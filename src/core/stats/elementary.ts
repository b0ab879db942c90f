// Math.exp and Math.log differ in the last bit between JavaScript engines, and between versions of one.
// These use the four exact operations alone, so a project gives the same digits in every browser and in Node.

// ln 2 in two parts, the first short enough that its multiples are exact (Cody and Waite 1980).
const [LN2_HIGH, LN2_LOW] = [0.6931471803691238, 1.9082149292705877e-10];
const bits = new DataView(new ArrayBuffer(8));

/** For -1022 to 1023. */
function powerOfTwo(exponent: number): number {
  bits.setUint32(0, (exponent + 1023) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

export function exp(x: number): number {
  if (!(Math.abs(x) < 746)) return x > 0 ? Infinity : x < 0 ? 0 : NaN;
  const k = Math.round(x * Math.LOG2E);
  const r = x - k * LN2_HIGH - k * LN2_LOW;
  // Taylor's series, whose next term is below 1e-17 for |r| <= ln 2 / 2.
  const high =
    1 / 40320 +
    r * (1 / 362880 + r * (1 / 3628800 + r * (1 / 39916800 + r * (1 / 479001600 + r / 6227020800))));
  const low = 1 / 2 + r * (1 / 6 + r * (1 / 24 + r * (1 / 120 + r * (1 / 720 + r * (1 / 5040 + r * high)))));
  return (1 + (r + r * r * low)) * powerOfTwo(k >> 1) * powerOfTwo(k - (k >> 1));
}

/** The k for which x / 2^k lies between 1 / √2 and √2. */
function exponentOf(x: number): number {
  if (x < 1e-300) return exponentOf(x * powerOfTwo(100)) - 100;
  bits.setFloat64(0, x * Math.SQRT1_2);
  return (bits.getUint32(0) >>> 20) - 1022;
}

/** log(x / 2^k) as 2 atanh(s), with s = f / (2 + f) and f = x / 2^k - 1. */
function logOfRest(x: number, k: number): number {
  const f = x * powerOfTwo(-(k >> 1)) * powerOfTwo((k >> 1) - k) - 1;
  const s = f / (2 + f);
  const z = s * s;
  const high = 2 / 13 + z * (2 / 15 + z * (2 / 17 + z * (2 / 19 + z * (2 / 21 + z * (2 / 23)))));
  return f - s * (f - z * (2 / 3 + z * (2 / 5 + z * (2 / 7 + z * (2 / 9 + z * (2 / 11 + z * high))))));
}

const isOrdinary = (x: number): boolean => x > 0 && x < Infinity;

export function log(x: number): number {
  if (!isOrdinary(x)) return Math.log(x);
  const k = exponentOf(x);
  return k * LN2_HIGH + (logOfRest(x, k) + k * LN2_LOW);
}

/** Exact for powers of two, so that a ratio of 2 passes a threshold of 1. */
export function log2(x: number): number {
  if (!isOrdinary(x)) return Math.log(x);
  const k = exponentOf(x);
  return k + logOfRest(x, k) * Math.LOG2E;
}

export function log10(x: number): number {
  const value = log(x) * Math.LOG10E;
  const whole = Math.round(value);
  return Math.abs(value - whole) < 1e-12 && Number(`1e${whole}`) === x ? whole : value;
}

/** Adds back what rounding took from 1 + x. */
export function log1p(x: number): number {
  const sum = 1 + x;
  return isOrdinary(sum) ? log(sum) + (x - (sum - 1)) / sum : Math.log(sum);
}

/** For a base of at least 0. Small whole powers are products. */
export function pow(base: number, power: number): number {
  if (!Number.isInteger(power) || power < 0 || power > 64) return exp(power * log(base));
  return power === 0 ? 1 : base * pow(base, power - 1);
}
