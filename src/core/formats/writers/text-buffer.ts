const [ZERO, POINT, MINUS] = [48, 46, 45];
const BILLION = 1e9;

/** The two digits of each number below 100, as they lie in memory. */
const DIGIT_PAIRS = Uint16Array.from(
  { length: 100 },
  (_, i) => ZERO + Math.floor(i / 10) + 256 * (ZERO + (i % 10)),
);

const fourDigits = (value: number): number => {
  const high = (value / 100) | 0;
  return DIGIT_PAIRS[high] | (DIGIT_PAIRS[value - 100 * high] << 16);
};

/** Texts in UTF-8, one after the other. Text i lies from `starts[i]` to `starts[i + 1]`. */
export interface EncodedTexts {
  bytes: DataView;
  starts: Uint32Array;
}

/** Text that is put together as bytes: for millions of short cells, many times faster than joining strings. */
export class TextBuffer {
  private bytes = new Uint8Array(1 << 16);
  private view = new DataView(this.bytes.buffer);
  private length = 0;
  private readonly encoder = new TextEncoder();
  private readonly decoder = new TextDecoder('utf-8', { ignoreBOM: true });

  /** For texts that are written many times each. */
  static encode(texts: readonly string[]): EncodedTexts {
    const all = new TextBuffer();
    const starts = new Uint32Array(texts.length + 1);
    texts.forEach((text, i) => {
      all.text(text);
      starts[i + 1] = all.length;
    });
    all.room(4);
    return { bytes: all.view, starts };
  }

  /** One letter of ASCII, by its code. */
  letter(code: number): void {
    this.room(1)[this.length++] = code;
  }

  text(text: string): void {
    const bytes = this.room(3 * text.length);
    const start = this.length;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code > 127)
        return void (this.length += this.encoder.encodeInto(text, bytes.subarray(start)).written);
      bytes[start + i] = code;
    }
    this.length += text.length;
  }

  /** Copies four bytes at a time. What it copies past the text's end is written over next. */
  encoded({ bytes, starts }: EncodedTexts, index: number): void {
    const start = starts[index];
    const size = starts[index + 1] - start;
    if (!(size > 0)) return;
    this.room(size + 4);
    const { view, length } = this;
    for (let i = 0; i < size; i += 4) view.setInt32(length + i, bytes.getInt32(start + i, true), true);
    this.length = length + size;
  }

  /** Writes a count, or a fraction of up to nine decimals such as r, just as `String` would. False for any other. */
  shortNumber(value: number): boolean {
    const size = Math.abs(value);
    const isFraction = size < 1 && size >= 1e-6;
    const whole = (isFraction ? size * BILLION + 0.5 : size) | 0;
    if (whole < 0 || (isFraction ? whole / BILLION : whole) !== size) return false;
    if (value < 0) this.letter(MINUS);
    if (isFraction) this.billionths(whole);
    else this.count(whole);
    return true;
  }

  /** All that was written since the last call. */
  take(): string {
    const text = this.decoder.decode(this.bytes.subarray(0, this.length));
    this.length = 0;
    return text;
  }

  private billionths(whole: number): void {
    const bytes = this.room(11);
    const start = this.length;
    const upper = (whole / 10_000) | 0;
    const first = (upper / 10_000) | 0;
    bytes[start] = ZERO;
    bytes[start + 1] = POINT;
    bytes[start + 2] = ZERO + first;
    this.view.setInt32(start + 3, fourDigits(upper - 10_000 * first), true);
    this.view.setInt32(start + 7, fourDigits(whole - 10_000 * upper), true);
    let end = start + 11;
    while (bytes[end - 1] === ZERO) end--;
    this.length = end;
  }

  private count(whole: number): void {
    const bytes = this.room(10);
    const start = this.length;
    let end = start + 1;
    for (let power = 10; power <= whole; power *= 10) end++;
    this.length = end;
    for (let left = whole; end > start;) {
      const rest = (left / 10) | 0;
      bytes[--end] = ZERO + left - 10 * rest;
      left = rest;
    }
  }

  private room(more: number): Uint8Array {
    if (this.length + more > this.bytes.length) this.grow(more);
    return this.bytes;
  }

  private grow(more: number): void {
    const larger = new Uint8Array(2 * (this.length + more));
    larger.set(this.bytes);
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }
}
