import { samples } from './layout';

function storeFour(whole: v128, missing: v128, scale: v128, to: usize): void {
  // A lane of all ones is a NaN.
  const gaps = i32x4.eq(whole, missing);
  const low = f64x2.div(f64x2.convert_low_i32x4_s(whole), scale);
  const high = f64x2.div(f64x2.convert_low_i32x4_s(i64x2.shuffle(whole, whole, 1, 0)), scale);
  v128.store(to, v128.or(low, i64x2.extend_low_i32x4_s(gaps)));
  v128.store(to, v128.or(high, i64x2.extend_high_i32x4_s(gaps)), 16);
}

/** Turns the whole numbers of a stored row into its values. It may write up to three values too many. */
export function widen(from: usize, valueBytes: i32, missing: i32, scale: f64, to: usize): void {
  const gap = i32x4.splat(missing);
  const unit = f64x2.splat(scale);
  for (let sample = 0; sample < samples; sample += 4) {
    const whole = valueBytes === 2 ? v128.load16x4_u(from + 2 * sample) : v128.load(from + 4 * sample);
    inline.always(storeFour(whole, gap, unit, to + 8 * sample));
  }
}
