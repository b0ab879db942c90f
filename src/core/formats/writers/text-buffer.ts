const [ZERO, POINT, MINUS] = [48, 46, 45];
const BILLION = 1e9;

/** Text that is put together as bytes: for millions of short cells, many times faster than joining strings. */
export class TextBuffer {
  private bytes = new Uint8Array(1 << 16);
  private length = 0;
  private readonly encoder = new TextEncoder();
  private readonly decoder = new TextDecoder('utf-8', { ignoreBOM: true });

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

  /** Writes a count, or a fraction of up to nine decimals such as r, just as `String` would. False for any other. */
  shortNumber(value: number): boolean {
    const size = Math.abs(value);
    const isFraction = size < 1 && size >= 1e-6;
    let whole = (isFraction ? size * BILLION + 0.5 : size) | 0;
    if (whole < 0 || (isFraction ? whole / BILLION : whole) !== size) return false;
    const bytes = this.room(12);
    let start = this.length;
    if (value < 0) bytes[start++] = MINUS;
    let digits = 1;
    if (isFraction) {
      bytes[start++] = ZERO;
      bytes[start++] = POINT;
      digits = 9;
    } else for (let rest = whole; rest > 9; rest = (rest / 10) | 0) digits++;
    let end = start + digits;
    for (let at = end - 1; at >= start; at--) {
      const rest = (whole / 10) | 0;
      bytes[at] = ZERO + whole - 10 * rest;
      whole = rest;
    }
    while (isFraction && bytes[end - 1] === ZERO) end--;
    this.length = end;
    return true;
  }

  /** All that was written since the last call. */
  take(): string {
    const text = this.decoder.decode(this.bytes.subarray(0, this.length));
    this.length = 0;
    return text;
  }

  private room(more: number): Uint8Array {
    if (this.length + more <= this.bytes.length) return this.bytes;
    const larger = new Uint8Array(2 * (this.length + more));
    larger.set(this.bytes);
    return (this.bytes = larger);
  }
}
