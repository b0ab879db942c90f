import {
  complete,
  cutoff,
  INTEGERS,
  minSamples,
  PRESENT,
  RANK_UNIT,
  exactPartOf,
  samples,
  SCALE,
  scratch,
  spearman,
  strength,
  stride,
  sumOfDoubles,
} from './layout';

/** Of the pair that was last correlated. */
export let common = 0;

// Single-precision sums are moved to a double this often, so that their error stays far below 1e-9.
const RUN = 256;

function sumOfIntegers(v: v128): i32 {
  return (
    i32x4.extract_lane(v, 0) + i32x4.extract_lane(v, 1) + i32x4.extract_lane(v, 2) + i32x4.extract_lane(v, 3)
  );
}

/** The integers' product is exact, so only the remainders' small part is left to add. */
function overAll(a: usize, b: usize, product: i32): f64 {
  const restA = exactPartOf(a);
  const restB = exactPartOf(b);
  let total = f64x2.splat(0);
  for (let start = 0; start < stride; start += RUN) {
    let run = f32x4.splat(0);
    for (let sample = start, end = min(stride, start + RUN); sample < end; sample += 4) {
      const x = f32x4.convert_i32x4_s(v128.load16x4_s(a + 2 * sample, INTEGERS));
      const y = f32x4.convert_i32x4_s(v128.load16x4_s(b + 2 * sample, INTEGERS));
      const dx = v128.load(restA + 4 * sample);
      const dy = v128.load(restB + 4 * sample);
      run = f32x4.add(run, f32x4.add(f32x4.add(f32x4.mul(x, dy), f32x4.mul(y, dx)), f32x4.mul(dx, dy)));
    }
    const high = i64x2.shuffle(run, run, 1, 0);
    total = f64x2.add(total, f64x2.add(f64x2.promote_low_f32x4(run), f64x2.promote_low_f32x4(high)));
  }
  return (<f64>product + sumOfDoubles(total)) / (SCALE * SCALE);
}

/** The sine of the widest angle between a row's integers and its true values, over the common samples. */
function doubt(row: usize, length: f64): f64 {
  // Ranking anew without k samples moves each rank by 0 to k: by at most k / 2, after centring.
  const moved = spearman ? (<f64>(load<i32>(row, PRESENT) - common) / 2) * load<f64>(row, RANK_UNIT) : 0;
  return ((1 + moved) * sqrt(<f64>common)) / length;
}

/** Counts the common samples, and correlates the integers over them. False only if the pair cannot pass. */
function mayPass(a: usize, b: usize, product: i32): bool {
  const zero = i32x4.splat(0);
  let n = zero,
    sx = zero,
    sy = zero,
    sxx = zero,
    syy = zero;
  for (let at = 0; at < 2 * stride; at += 16) {
    const ownX = v128.load(a + at, INTEGERS);
    const ownY = v128.load(b + at, INTEGERS);
    const both = v128.not(v128.or(i16x8.eq(ownX, zero), i16x8.eq(ownY, zero)));
    const x = v128.and(ownX, both);
    const y = v128.and(ownY, both);
    // A mask is -1, so both sums come out negated, which their product and squares do not see.
    n = i32x4.add(n, i32x4.dot_i16x8_s(both, both));
    sx = i32x4.add(sx, i32x4.dot_i16x8_s(x, both));
    sy = i32x4.add(sy, i32x4.dot_i16x8_s(y, both));
    sxx = i32x4.add(sxx, i32x4.dot_i16x8_s(x, x));
    syy = i32x4.add(syy, i32x4.dot_i16x8_s(y, y));
  }
  common = sumOfIntegers(n);
  if (common < minSamples) return false;
  const sumX = <f64>sumOfIntegers(sx);
  const sumY = <f64>sumOfIntegers(sy);
  const lengthX = sqrt(<f64>sumOfIntegers(sxx) - (sumX * sumX) / <f64>common);
  const lengthY = sqrt(<f64>sumOfIntegers(syy) - (sumY * sumY) / <f64>common);
  const sinX = doubt(a, lengthX);
  const sinY = doubt(b, lengthY);
  if (!(cutoff > 0 && sinX < 0.7 && sinY < 0.7)) return true;
  const cosX = sqrt(1 - sinX * sinX);
  const cosY = sqrt(1 - sinY * sinY);
  // The cosine of the cutoff's angle, widened by both doubts.
  const least =
    cutoff * (cosX * cosY - sinX * sinY) - sqrt(1 - cutoff * cutoff) * (sinX * cosY + sinY * cosX);
  return strength((<f64>product - (sumX * sumY) / <f64>common) / (lengthX * lengthY)) >= least - 1e-8;
}

/** Ranks a row's ranks anew over the common samples. Doubled, they are small whole numbers, so counting sorts them. */
function rankAgain(ranks: usize, partner: usize, to: usize): usize {
  const counts = scratch + 16 * stride;
  memory.fill(counts, 0, 4 * (2 * samples + 1));
  for (let at = 0; at < 8 * stride; at += 8) {
    if (isNaN(load<f64>(ranks + at) + load<f64>(partner + at))) continue;
    const slot = counts + 4 * <i32>(2 * load<f64>(ranks + at));
    store<i32>(slot, load<i32>(slot) + 1);
  }
  for (let doubled = 0, below = 0; doubled <= 2 * samples; doubled++) {
    const tied = load<i32>(counts + 4 * doubled);
    store<i32>(counts + 4 * doubled, 2 * below + tied);
    below += tied;
  }
  for (let at = 0; at < 8 * stride; at += 8) {
    const rank = load<f64>(ranks + at);
    store<f64>(to + at, isNaN(rank) ? NaN : <f64>load<i32>(counts + 4 * <i32>(2 * rank)));
  }
  return to;
}

function overCommon(a: usize, b: usize): f64 {
  const xs = spearman ? rankAgain(exactPartOf(a), exactPartOf(b), scratch) : exactPartOf(a);
  const ys = spearman ? rankAgain(exactPartOf(b), exactPartOf(a), scratch + 8 * stride) : exactPartOf(b);
  let first = 0;
  while (isNaN(load<f64>(xs + first)) || isNaN(load<f64>(ys + first))) first += 8;
  // From the first common sample, so that no digits go to a large mean, and a constant row gives 0 / 0.
  const originX = v128.load64_splat(xs + first);
  const originY = v128.load64_splat(ys + first);
  const zero = f64x2.splat(0);
  let sx = zero,
    sy = zero,
    sxx = zero,
    syy = zero,
    sxy = zero;
  for (let at = 0; at < 8 * stride; at += 16) {
    const ownX = f64x2.sub(v128.load(xs + at), originX);
    const ownY = f64x2.sub(v128.load(ys + at), originY);
    const both = v128.and(f64x2.eq(ownX, ownX), f64x2.eq(ownY, ownY));
    const x = v128.and(ownX, both);
    const y = v128.and(ownY, both);
    sx = f64x2.add(sx, x);
    sy = f64x2.add(sy, y);
    sxx = f64x2.add(sxx, f64x2.mul(x, x));
    syy = f64x2.add(syy, f64x2.mul(y, y));
    sxy = f64x2.add(sxy, f64x2.mul(x, y));
  }
  const n = <f64>common;
  const sumX = sumOfDoubles(sx);
  const sumY = sumOfDoubles(sy);
  const spread = (sumOfDoubles(sxx) - (sumX * sumX) / n) * (sumOfDoubles(syy) - (sumY * sumY) / n);
  return (sumOfDoubles(sxy) - (sumX * sumY) / n) / sqrt(spread);
}

/** The correlation of two rows whose integers have this product; NaN if there is none, or it cannot pass. */
export function correlation(a: usize, b: usize, product: i32): f64 {
  common = samples;
  const r = complete ? overAll(a, b, product) : mayPass(a, b, product) ? overCommon(a, b) : NaN;
  // Nine decimals are all that is certain, and let a pair that lies on the cutoff pass.
  return max<f64>(-1, min<f64>(1, nearest(r * 1e9) / 1e9));
}
