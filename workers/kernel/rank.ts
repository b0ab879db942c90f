import { samples, scratch, stride } from './layout';

// An entry is a sort key in its low half and a sample in its high half.
function valueOf(values: usize, entry: usize): f64 {
  return load<f64>(values + 8 * load<u32>(entry, 4));
}

function radixPass(from: usize, to: usize, count: i32, starts: usize, byte: i32): void {
  let start = 0;
  for (let digit = 0; digit < 256; digit++) {
    const size = load<i32>(starts + 4 * digit);
    store<i32>(starts + 4 * digit, start);
    start += size;
  }
  for (let i = 0; i < count; i++) {
    const slot = starts + 4 * load<u8>(from + 8 * i + byte);
    const place = load<i32>(slot);
    store<u64>(to + 8 * place, load<u64>(from + 8 * i));
    store<i32>(slot, place + 1);
  }
}

/** Sorts the present samples by single-precision keys, then settles what those cannot tell apart. */
function sortSamples(values: usize, entries: usize): i32 {
  const other = entries + 8 * stride;
  const digits = other + 8 * stride;
  memory.fill(digits, 0, 4096);
  let count = 0;
  let origin: f64 = 0;
  for (let sample = 0; sample < samples; sample++) {
    const value = load<f64>(values + 8 * sample);
    if (isNaN(value)) continue;
    if (count === 0) origin = value;
    const bits = reinterpret<i32>(<f32>(value - origin));
    const key = <u32>(bits ^ ((bits >> 31) | i32.MIN_VALUE));
    store<u64>(entries + 8 * count++, (<u64>key) | ((<u64>sample) << 32));
    for (let byte = 0; byte < 4; byte++) {
      const slot = digits + 1024 * byte + 4 * ((key >>> (8 * byte)) & 255);
      store<i32>(slot, load<i32>(slot) + 1);
    }
  }
  for (let byte = 0; byte < 4; byte += 2) {
    radixPass(entries, other, count, digits + 1024 * byte, byte);
    radixPass(other, entries, count, digits + 1024 * (byte + 1), byte + 1);
  }
  for (let i = 1; i < count; i++) {
    let at = entries + 8 * i;
    const entry = load<u64>(at);
    const value = valueOf(values, at);
    for (; at > entries && valueOf(values, at - 8) > value; at -= 8) store<u64>(at, load<u64>(at - 8));
    store<u64>(at, entry);
  }
  return count;
}

/** Replaces the present values by their average ranks. */
export function rank(values: usize): void {
  const count = sortSamples(values, scratch);
  for (let first = 0; first < count;) {
    const value = valueOf(values, scratch + 8 * first);
    let end = first + 1;
    while (end < count && valueOf(values, scratch + 8 * end) === value) end++;
    for (let i = first; i < end; i++) {
      store<f64>(values + 8 * load<u32>(scratch + 8 * i, 4), <f64>(first + end + 1) / 2);
    }
    first = end;
  }
}
