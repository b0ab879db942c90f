const POWERS = Float64Array.from({ length: 23 }, (_, i) => Number(`1e${i}`));
const NEWLINE = 10;

/** What rounding took from a × b (Dekker 1971). */
function productError(a: number, b: number): number {
  const [x, y] = [a * 134217729, b * 134217729];
  const aHigh = x - (x - a);
  const bHigh = y - (y - b);
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/**
 * (head × 10^tailDigits + tail) / 10^scale in twice the precision, for numbers of 16 to 22 digits.
 * NaN if that lies too close to halfway between two doubles to tell.
 */
function longQuotient(head: number, tail: number, tailDigits: number, scale: number): number {
  const divisor = POWERS[scale];
  const high = head * POWERS[tailDigits];
  const first = high / divisor;
  const rest =
    high - first * divisor - productError(first, divisor) + productError(head, POWERS[tailDigits]) + tail;
  const second = rest / divisor;
  const margin = first * 1e-22;
  return first + (second + margin) === first + (second - margin) ? first + second : NaN;
}

/**
 * Parses the cells from `at` on straight into `out[from..to)`, and stops before the first cell that is not
 * a plain number, or after the line's end. `cursor` receives the position; the result is the next free slot.
 * Up to 15 digits and a power of ten up to 22 are both exact, so one operation rounds correctly (Clinger 1990).
 */
export function scanNumbers(
  bytes: Uint8Array,
  cursor: Int32Array,
  delimiter: number,
  point: number,
  out: Float64Array,
  from: number,
  to: number,
): number {
  let at = cursor[0];
  let slot = from;
  while (slot < to) {
    let i = at;
    let byte = bytes[i];
    const negative = byte === 45;
    if (negative) byte = bytes[++i];
    const start = i;
    let value = 0;
    let exponent = 0;
    let tail = 0;
    let tailDigits = 0;
    for (; byte >= 48 && byte <= 57; byte = bytes[++i]) value = value * 10 + (byte - 48);
    if (i === start) {
      if (negative || byte !== 78 || bytes[i + 1] !== 65) break;
      value = NaN;
      byte = bytes[(i += 2)];
    } else {
      if (value > 9e15) break;
      if (byte === point) {
        const fraction = ++i;
        for (byte = bytes[i]; byte >= 48 && byte <= 57 && value < 9e14; byte = bytes[++i])
          value = value * 10 + (byte - 48);
        for (; byte >= 48 && byte <= 57; byte = bytes[++i], tailDigits++) tail = tail * 10 + (byte - 48);
        exponent = fraction - i;
      }
      if ((byte | 32) === 101) {
        const sign = bytes[i + 1];
        const digits = (i += sign === 45 || sign === 43 ? 2 : 1);
        let power = 0;
        for (byte = bytes[i]; byte >= 48 && byte <= 57 && power < 1000; byte = bytes[++i])
          power = power * 10 + (byte - 48);
        if (i === digits) break;
        exponent += sign === 45 ? -power : power;
      }
      if (exponent < -22 || exponent > 22) break;
      if (tailDigits > 0) {
        if (exponent > 0 || tailDigits > 6) break;
        value = longQuotient(value, tail, tailDigits, -exponent);
        if (value !== value) break;
      } else if (exponent !== 0) value = exponent < 0 ? value / POWERS[-exponent] : value * POWERS[exponent];
    }
    if (byte !== delimiter && byte !== NEWLINE) break;
    out[slot++] = negative ? -value : value;
    at = i + 1;
    if (byte === NEWLINE) break;
  }
  cursor[0] = at;
  return slot;
}
