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

/** Throws unless these words are the row that was written with this seed. */
export function checkRow(words: Int32Array, seed: number): void {
  const [plain, weighted] = checksums(words, seed);
  if (plain !== words[0] || weighted !== words[1]) throw new DamagedStore();
}

/** How a row's values lie in its buffer. With fewer than 8 bytes, each is a whole number to divide by `scale`. */
export interface CodedRow {
  start: number;
  valueBytes: number;
  missing: number;
  scale: number;
  /** Where the next row starts. */
  end: number;
}

export function codedRowAt(buffer: ArrayBuffer, at: number, width: number): CodedRow {
  const [valueBytes, decimals] = new Int32Array(buffer, at + 8, 2);
  const missing = valueBytes === 2 ? MISSING_SHORT : MISSING_LONG;
  return {
    start: at + HEAD,
    valueBytes,
    missing,
    scale: SCALES[decimals],
    end: at + codedLength(width, valueBytes),
  };
}

/** Decodes the row that starts at this byte, and gives the start of the next. */
export function decodeRow(buffer: ArrayBuffer, at: number, into: Float64Array): number {
  const { start, valueBytes, missing, scale, end } = codedRowAt(buffer, at, into.length);
  const Cells = valueBytes === 2 ? Uint16Array : valueBytes === 4 ? Int32Array : Float64Array;
  into.set(new Cells(buffer, start, into.length));
  for (let i = 0; valueBytes < 8 && i < into.length; i++) {
    if (into[i] === missing) into[i] = NaN;
    else into[i] /= scale;
  }
  return end;
}
