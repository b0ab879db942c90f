import {
  complete,
  INTEGERS,
  KEEP,
  LEVEL,
  LEVELS,
  minSamples,
  PRESENT,
  RANK_UNIT,
  exactPartOf,
  ROW_ID,
  samples,
  SCALE,
  scratch,
  SHIFT,
  spearman,
  stageLength,
  STAGES,
  stride,
  sumOfDoubles,
  TAIL,
} from './layout';
import { rank } from './rank';

const PACKED = 0;
const CONSTANT = 1;
const SPARSE = 2;
const BUCKET_SHIFT = 4;

function mostMissing(level: i32): i32 {
  return (samples * level + 31) / 32;
}

/**
 * What a partner that lacks k samples can take from the row: at most its k largest squares, `lost`,
 * which a histogram bounds from above. The lost values sum to at most sqrt(k * lost), by Cauchy-Schwarz.
 */
function boundLosses(row: usize, present: i32): void {
  let largest = 0;
  for (let sample = 0; sample < samples; sample++)
    largest = max(largest, abs<i32>(load<i16>(row + 2 * sample, INTEGERS)));
  let bucket = largest >> BUCKET_SHIFT;
  memory.fill(scratch, 0, 4 * (bucket + 1));
  for (let sample = 0; sample < samples; sample++) {
    const slot = scratch + 4 * (abs<i32>(load<i16>(row + 2 * sample, INTEGERS)) >> BUCKET_SHIFT);
    store<i32>(slot, load<i32>(slot) + 1);
  }
  let taken = 0;
  let lost: f64 = 0;
  for (let level = 1; level < LEVELS - 1; level++) {
    const k = mostMissing(level);
    while (taken < k) {
      const left = load<i32>(scratch + 4 * bucket);
      const now = min(left, k - taken);
      const edge = <f64>((bucket + 1) << BUCKET_SHIFT) / SCALE;
      lost += <f64>now * edge * edge;
      taken += now;
      if (now === left) bucket--;
      else store<i32>(scratch + 4 * bucket, left - now);
    }
    const shift = present > k ? min<f64>(1, (<f64>k * lost) / <f64>(present - k)) : 1;
    store<f32>(row + 4 * level, <f32>sqrt(max<f64>(0, 1 - lost - shift)), KEEP);
    store<f32>(row + 4 * level, <f32>sqrt(shift), SHIFT);
  }
  store<f32>(row + 4 * (LEVELS - 1), 1, SHIFT);
}

// Adding this rounds a double to a whole number, which then stands in its low 32 bits.
const ROUNDER: f64 = 6755399441055744;

/** The nearest whole numbers but 0, with the signs of the values. */
function wholeOf(value: v128): v128 {
  const rounder = f64x2.splat(ROUNDER);
  const size = f64x2.sub(f64x2.add(f64x2.pmax(f64x2.abs(value), f64x2.splat(1)), rounder), rounder);
  return v128.or(size, v128.and(value, f64x2.splat(-0.0)));
}

/** Writes the integers, remainders and tails. `values` are padded with NaN, which becomes 0. */
function split(values: usize, mean: f64, unit: f64, row: usize): void {
  const remainders = exactPartOf(row);
  const middle = f64x2.splat(mean);
  const step = f64x2.splat(unit);
  const rounder = f64x2.splat(ROUNDER);
  const isComplete = complete;
  let tail = f64x2.splat(0);
  for (let stage = STAGES - 1; stage >= 0; stage--) {
    store<f32>(row + 4 * stage, <f32>(sqrt(sumOfDoubles(tail)) / SCALE), TAIL);
    for (
      let sample = stage * stageLength, end = min(stride, sample + stageLength);
      sample < end;
      sample += 4
    ) {
      let low = f64x2.mul(f64x2.sub(v128.load(values + 8 * sample), middle), step);
      let high = f64x2.mul(f64x2.sub(v128.load(values + 8 * sample, 16), middle), step);
      let wholeLow = inline.always(wholeOf(low));
      let wholeHigh = inline.always(wholeOf(high));
      if (!isComplete || sample + 4 > samples) {
        wholeLow = v128.and(wholeLow, f64x2.eq(low, low));
        wholeHigh = v128.and(wholeHigh, f64x2.eq(high, high));
        low = v128.and(low, f64x2.eq(low, low));
        high = v128.and(high, f64x2.eq(high, high));
      }
      const integers = i32x4.shuffle(f64x2.add(wholeLow, rounder), f64x2.add(wholeHigh, rounder), 0, 2, 4, 6);
      v128.store64_lane(row + 2 * sample, i16x8.narrow_i32x4_s(integers, integers), 0, INTEGERS);
      if (isComplete) {
        v128.store64_lane(remainders + 4 * sample, f32x4.demote_f64x2_zero(f64x2.sub(low, wholeLow)), 0);
        v128.store64_lane(remainders + 4 * sample, f32x4.demote_f64x2_zero(f64x2.sub(high, wholeHigh)), 0, 8);
      }
      tail = f64x2.add(tail, f64x2.add(f64x2.mul(low, low), f64x2.mul(high, high)));
    }
  }
}

/** Packs one row of doubles, which it may overwrite. Gives 0, or why the row can have no correlation. */
export function packRow(given: usize, id: i32, row: usize): i32 {
  if (spearman) rank(given);
  const values = scratch;
  memory.copy(values, given, 8 * samples);
  for (let padding = samples; padding < stride; padding++) store<f64>(values + 8 * padding, NaN);
  memory.fill(row, 0, INTEGERS);
  if (!complete) memory.copy(exactPartOf(row), values, 8 * stride);

  let first = 0;
  while (first < samples - 1 && isNaN(load<f64>(values + 8 * first))) first++;
  // Measured from one of its own values, a row loses no digits to a large mean, and is 0 if it is constant.
  const origin = v128.load64_splat(values + 8 * first);
  let counts = f64x2.splat(0),
    sums = counts,
    squareSums = counts;
  for (let at = values, end = values + 8 * stride; at < end; at += 16) {
    const own = f64x2.sub(v128.load(at), origin);
    const there = f64x2.eq(own, own);
    const value = v128.and(own, there);
    v128.store(at, own);
    counts = f64x2.add(counts, v128.and(f64x2.splat(1), there));
    sums = f64x2.add(sums, value);
    squareSums = f64x2.add(squareSums, f64x2.mul(value, value));
  }
  const present = <i32>sumOfDoubles(counts);
  const sum = sumOfDoubles(sums);
  const squares = sumOfDoubles(squareSums);
  if (present < minSamples) return SPARSE;
  const mean = sum / <f64>present;
  const unit = SCALE / sqrt(squares - sum * mean);
  if (!(unit > 0 && isFinite(unit))) return CONSTANT;

  let level = 0;
  while (level < LEVELS - 1 && mostMissing(level) < samples - present) level++;
  store<i32>(row, id, ROW_ID);
  store<i32>(row, present, PRESENT);
  store<i32>(row, level, LEVEL);
  store<f64>(row, unit, RANK_UNIT);
  store<f32>(row, 1, KEEP);
  split(values, mean, unit, row);
  if (!complete) boundLosses(row, present);
  return PACKED;
}
