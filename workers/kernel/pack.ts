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
  rowBytes,
  samples,
  SCALE,
  scratch,
  SHIFT,
  spearman,
  stageLength,
  STAGES,
  stride,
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
function boundLosses(row: usize, present: i32, largest: i32): void {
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

/** Writes the integers, remainders and tails, and gives the largest integer's size. */
function split(values: usize, mean: f64, unit: f64, row: usize): i32 {
  const remainders = exactPartOf(row);
  let largest = 0;
  let tail: f64 = 0;
  for (let stage = STAGES - 1; stage >= 0; stage--) {
    store<f32>(row + 4 * stage, <f32>(sqrt(tail) / SCALE), TAIL);
    for (let sample = stage * stageLength, end = min(samples, sample + stageLength); sample < end; sample++) {
      const value = (load<f64>(values + 8 * sample) - mean) * unit;
      if (isNaN(value)) continue;
      const rounded = nearest(value);
      const whole = rounded === 0 ? copysign<f64>(1, value) : rounded;
      store<i16>(row + 2 * sample, <i32>whole, INTEGERS);
      if (complete) store<f32>(remainders + 4 * sample, <f32>(value - whole));
      largest = max(largest, abs(<i32>whole));
      tail += value * value;
    }
  }
  return largest;
}

/** Packs one row of doubles, which it overwrites. Gives 0, or why the row can have no correlation. */
export function packRow(values: usize, id: i32, row: usize): i32 {
  if (spearman) rank(values);
  memory.fill(row, 0, rowBytes);
  if (!complete) {
    memory.copy(exactPartOf(row), values, 8 * samples);
    for (let padding = samples; padding < stride; padding++) store<f64>(exactPartOf(row) + 8 * padding, NaN);
  }
  let first = 0;
  while (first < samples - 1 && isNaN(load<f64>(values + 8 * first))) first++;
  // Measured from one of its own values, a row loses no digits to a large mean, and is 0 if it is constant.
  const origin = load<f64>(values + 8 * first);
  let present = 0;
  let sum: f64 = 0;
  let squares: f64 = 0;
  for (let sample = 0; sample < samples; sample++) {
    const value = load<f64>(values + 8 * sample) - origin;
    store<f64>(values + 8 * sample, value);
    if (isNaN(value)) continue;
    present++;
    sum += value;
    squares += value * value;
  }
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
  const largest = split(values, mean, unit, row);
  if (!complete) boundLosses(row, present, largest);
  return PACKED;
}
