// A stored row is a head of 16 bytes (two checksums, the bytes of a value, its decimals) and then its values.
// Text mostly gives few decimals, so a row is kept as whole numbers wherever these give back every value exactly.
const HEAD = 16;
const MOST_DECIMALS = 9;
const MISSING_SHORT = 0xffff;
const MISSING_LONG = -(2 ** 31);
const SCALES = Array.from({ length: MOST_DECIMALS + 1 }, (_, decimals) => Number(`1e${decimals}`));

export class DamagedStore extends Error {}

/** Whole words of 8 bytes, so that every row can be viewed in place. */
export const codedLength = (width: number, valueBytes: number): number =>
  HEAD + 8 * Math.ceil((width * valueBytes) / 8);

/** Fletcher's two sums, which also notice words that changed places. */
function checksums(words: Int32Array, seed: number): [number, number] {
  let plain = seed | 0;
  let weighted = 0;
  for (let i = 2; i < words.length; i++) {
    plain = (plain + words[i]) | 0;
    weighted = (weighted + plain) | 0;
  }
  return [plain, weighted];
}

/** Writes the values as whole numbers, and gives their decimals; -1 where no number of decimals serves. */
function toWhole(values: Float64Array, whole: Int32Array): number {
  let decimals = 0;
  let scale = 1;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    const rounded = Math.floor(value * scale + 0.5) | 0;
    if (rounded / scale === value && rounded !== MISSING_LONG) whole[i] = rounded;
    else if (value !== value) whole[i] = MISSING_LONG;
    else if (decimals === MOST_DECIMALS) return -1;
    else {
      scale = SCALES[++decimals];
      i = -1;
    }
  }
  return decimals;
}

/** Narrows the numbers where they lie, if they all fit. */
function shortened(whole: Int32Array): boolean {
  for (let i = 0; i < whole.length; i++)
    if (whole[i] >>> 0 >= MISSING_SHORT && whole[i] !== MISSING_LONG) return false;
  const short = new Uint16Array(whole.buffer, whole.byteOffset, whole.length);
  for (let i = 0; i < whole.length; i++) short[i] = whole[i] === MISSING_LONG ? MISSING_SHORT : whole[i];
  return true;
}

/** Needs room for 8 bytes a value, and gives the bytes that each took. `seed` ties the row to its place. */
export function encodeRow(values: Float64Array, seed: number, into: ArrayBuffer, at: number): number {
  const width = values.length;
  const whole = new Int32Array(into, at + HEAD, width);
  const decimals = toWhole(values, whole);
  if (decimals < 0) new Float64Array(into, at + HEAD, width).set(values);
  const valueBytes = decimals < 0 ? 8 : shortened(whole) ? 2 : 4;
  const words = new Int32Array(into, at, codedLength(width, valueBytes) / 4);
  words.set([valueBytes, decimals], 2);
  words.set(checksums(words, seed));
  return valueBytes;
}

/** For each number of decimals, the value of every short number: looking one up is faster than dividing. */
const shortValues: Float64Array[] = [];

function fromShort(short: Uint16Array, decimals: number, into: Float64Array): void {
  const values = (shortValues[decimals] ??= new Float64Array(MISSING_SHORT + 1).map((_, whole) =>
    whole === MISSING_SHORT ? NaN : whole / SCALES[decimals],
  ));
  for (let i = 0; i < short.length; i++) into[i] = values[short[i]];
}

function fromLong(long: Int32Array, scale: number, into: Float64Array): void {
  for (let i = 0; i < long.length; i++) {
    // Two stores, since a choice between NaN and a quotient makes V8 box every value.
    into[i] = long[i] / scale;
    if (long[i] === MISSING_LONG) into[i] = NaN;
  }
}

/** Throws unless these words are the row that was written with this seed. */
export function checkRow(words: Int32Array, seed: number): void {
  const [plain, weighted] = checksums(words, seed);
  if (plain !== words[0] || weighted !== words[1]) throw new DamagedStore();
}

/** Decodes the row that starts at this byte, and gives the start of the next. */
export function decodeRow(buffer: ArrayBuffer, at: number, into: Float64Array): number {
  const [valueBytes, decimals] = new Int32Array(buffer, at + 8, 2);
  const start = at + HEAD;
  if (valueBytes === 2) fromShort(new Uint16Array(buffer, start, into.length), decimals, into);
  else if (valueBytes === 4) fromLong(new Int32Array(buffer, start, into.length), SCALES[decimals], into);
  else into.set(new Float64Array(buffer, start, into.length));
  return at + codedLength(into.length, valueBytes);
}
