import { common, correlation } from './exact';
import {
  BOUNDS,
  cutoff,
  INTEGERS,
  KEEP,
  LEVEL,
  LEVELS,
  negative,
  PANEL_ROWS,
  positive,
  ROW_ID,
  rowBytes,
  samples,
  SCALE,
  SHIFT,
  spearman,
  stageLength,
  STAGES,
  strength,
  stride,
  TAIL,
} from './layout';

// A panel holds 8 rows side by side, so that a vector has one number, or two samples, of each of 4 rows:
// their highest level, then their bounds, then their integers.
const PANEL_BOUNDS = 32;
const PANEL_INTEGERS = PANEL_BOUNDS + 32 * BOUNDS;
const PAIR_BYTES = 24;

/** For each pair of a tile: the least product that can pass, and the product itself. */
const needed = memory.data(128, 16);
const products = memory.data(128, 16);

export function bytesPerPanel(): i32 {
  return PANEL_INTEGERS + 16 * stride;
}

function highestLevel(rows: usize, count: i32): i32 {
  let level = 0;
  for (let i = 0; i < count; i++) level = max(level, load<i32>(rows + i * rowBytes, LEVEL));
  return level;
}

export function makePanels(block: usize, rows: i32, panels: usize): void {
  for (let i = 0; i < rows; i++) {
    const row = block + i * rowBytes;
    const panel = panels + (i / PANEL_ROWS) * bytesPerPanel();
    const lane = panel + 4 * (i % PANEL_ROWS);
    if (lane === panel) store<i32>(panel, highestLevel(row, PANEL_ROWS));
    for (let k = 0; k < BOUNDS; k++) store<u32>(lane + 32 * k, load<u32>(row + 4 * k, TAIL), PANEL_BOUNDS);
    for (let k = 0; k < stride / 2; k++)
      store<u32>(lane + 32 * k, load<u32>(row + 4 * k, INTEGERS), PANEL_INTEGERS);
  }
}

/**
 * r >= cutoff needs x·y >= cutoff * keep(x) * keep(y) - shift(x) * shift(y), which for complete rows
 * is the cutoff itself. The integers miss a row by at most e = sqrt(samples) / SCALE, and so x·y by 2e + e².
 */
function setNeeded(quad: usize, quadLevel: i32, panel: usize): void {
  const panelLevel = load<i32>(panel);
  const error = sqrt(<f64>samples) / SCALE;
  const unbounded = cutoff <= 0 || (spearman && quadLevel + panelLevel > 0);
  const slack = f32x4.splat(unbounded ? 4 : <f32>(2 * error + error * error + 1e-5));
  for (let i = 0; i < 8; i++) {
    const row = quad + (i >> 1) * rowBytes + 4 * panelLevel;
    const lanes = panel + PANEL_BOUNDS + 32 * (STAGES + quadLevel) + 16 * (i & 1);
    const kept = f32x4.mul(f32x4.splat(<f32>cutoff * load<f32>(row, KEEP)), v128.load(lanes));
    const shifted = f32x4.mul(v128.load32_splat(row, SHIFT), v128.load(lanes, 32 * LEVELS));
    v128.store(needed + 16 * i, f32x4.sub(f32x4.sub(kept, shifted), slack));
  }
}

/** The lanes whose product so far, with the most that the tails can add (Cauchy-Schwarz), reaches `least`. */
function reaches(product: v128, tails: v128, least: v128): v128 {
  const sum = f32x4.mul(f32x4.convert_i32x4_s(product), f32x4.splat(<f32>(1 / (SCALE * SCALE))));
  const best = positive && negative ? f32x4.abs(sum) : positive ? sum : f32x4.neg(sum);
  return f32x4.ge(f32x4.add(best, tails), least);
}

/** A bit for each pair of the tile that can still pass after `stage`. */
function survivors(quad: usize, panel: usize, stage: i32): u32 {
  const low = v128.load(panel + 32 * stage, PANEL_BOUNDS);
  const high = v128.load(panel + 32 * stage, PANEL_BOUNDS + 16);
  let bits: u32 = 0;
  for (let i = 0; i < 4; i++) {
    const tail = v128.load32_splat(quad + i * rowBytes + 4 * stage, TAIL);
    const at = 32 * i;
    const left = inline.always(
      reaches(v128.load(products + at), f32x4.mul(tail, low), v128.load(needed + at)),
    );
    const right = inline.always(
      reaches(v128.load(products + at, 16), f32x4.mul(tail, high), v128.load(needed + at, 16)),
    );
    bits |= (i32x4.bitmask(left) | (i32x4.bitmask(right) << 4)) << (8 * i);
  }
  return bits;
}

/** Adds the samples `from` to `to` to the tile's 32 products, which stay in eight registers meanwhile. */
function multiply(quad: usize, panel: usize, from: i32, to: i32): void {
  const step = rowBytes;
  let p0 = v128.load(products),
    p1 = v128.load(products, 16),
    p2 = v128.load(products, 32),
    p3 = v128.load(products, 48);
  let p4 = v128.load(products, 64),
    p5 = v128.load(products, 80),
    p6 = v128.load(products, 96),
    p7 = v128.load(products, 112);
  let a = quad + 2 * from;
  for (let b = panel + 16 * from, end = panel + 16 * to; b < end; b += 32, a += 4) {
    const low = v128.load(b, PANEL_INTEGERS);
    const high = v128.load(b, PANEL_INTEGERS + 16);
    let x = v128.load32_splat(a, INTEGERS);
    p0 = i32x4.add(p0, i32x4.dot_i16x8_s(x, low));
    p1 = i32x4.add(p1, i32x4.dot_i16x8_s(x, high));
    x = v128.load32_splat(a + step, INTEGERS);
    p2 = i32x4.add(p2, i32x4.dot_i16x8_s(x, low));
    p3 = i32x4.add(p3, i32x4.dot_i16x8_s(x, high));
    x = v128.load32_splat(a + 2 * step, INTEGERS);
    p4 = i32x4.add(p4, i32x4.dot_i16x8_s(x, low));
    p5 = i32x4.add(p5, i32x4.dot_i16x8_s(x, high));
    x = v128.load32_splat(a + 3 * step, INTEGERS);
    p6 = i32x4.add(p6, i32x4.dot_i16x8_s(x, low));
    p7 = i32x4.add(p7, i32x4.dot_i16x8_s(x, high));
  }
  v128.store(products, p0);
  v128.store(products, p1, 16);
  v128.store(products, p2, 32);
  v128.store(products, p3, 48);
  v128.store(products, p4, 64);
  v128.store(products, p5, 80);
  v128.store(products, p6, 96);
  v128.store(products, p7, 112);
}

/** Any stage is a sound place to look; before this one the tails alone would mostly reach the cutoff. */
function firstStageToCheck(): i32 {
  const rest = <f64>load<f32>(needed) - 2 / sqrt(<f64>samples);
  return <i32>(((1 - rest) * <f64>samples) / <f64>stageLength);
}

// A look at a tile costs about as much as this many samples of its multiplying.
const LOOK_COST: f64 = 10;
const JUDGED_TILES = 512;
/** Stages by which the first look is put off, because it seldom ended a tile. It changes no result. */
let delay = 0;
let tiles = 0;
let endedAtOnce = 0;

function adaptDelay(stage: i32): void {
  const share = <f64>endedAtOnce / <f64>tiles;
  const worthwhile = LOOK_COST / <f64>stageLength;
  if (share < worthwhile && stage + delay < STAGES - 1) delay++;
  else if (share > (1 + worthwhile) / 2 && delay > 0) delay--;
  tiles = endedAtOnce = 0;
}

function screenTile(quad: usize, panel: usize, earliest: i32): u32 {
  for (let at = 0; at < 128; at += 16) v128.store(products + at, i32x4.splat(0));
  let bits: u32 = 1;
  for (let from = 0, to = 0, stage = earliest + delay; bits !== 0 && to < stride; stage++, from = to) {
    to = min(stride, (stage + 1) * stageLength);
    multiply(quad, panel, from, to);
    bits = survivors(quad, panel, min(stage, STAGES - 1));
    if (from === 0 && bits === 0) endedAtOnce++;
  }
  if (++tiles === JUDGED_TILES) adaptDelay(earliest);
  return bits;
}

/**
 * Pairs the rows of `held` with those of `block`, whose panels are made; a block with itself, each pair once.
 * Writes two rows, the samples in common, a gap and r for each pair that passes, and gives their number.
 */
export function pairBlocks(
  held: usize,
  heldRows: i32,
  block: usize,
  rows: i32,
  panels: usize,
  out: usize,
): i32 {
  let count = 0;
  for (let i = 0; i < heldRows; i += 4) {
    const quad = held + i * rowBytes;
    const quadLevel = highestLevel(quad, 4);
    let stage = -1;
    let wasWhole = false;
    for (let j = held === block ? i & ~7 : 0; j < rows; j += PANEL_ROWS) {
      const panel = panels + (j / PANEL_ROWS) * bytesPerPanel();
      const whole = quadLevel + load<i32>(panel) === 0 && i + 4 <= heldRows && j + PANEL_ROWS <= rows;
      if (!(whole && wasWhole)) {
        setNeeded(quad, quadLevel, panel);
        stage = firstStageToCheck();
      }
      wasWhole = whole;
      for (let bits = screenTile(quad, panel, stage); bits !== 0; bits &= bits - 1) {
        const bit = <i32>ctz(bits);
        const x = i + (bit >> 3);
        const y = j + (bit & 7);
        if (x >= heldRows || y >= rows || (held === block && x >= y)) continue;
        const a = held + x * rowBytes;
        const b = block + y * rowBytes;
        const r = correlation(a, b, load<i32>(products + 4 * bit));
        if (!(strength(r) >= cutoff)) continue;
        const pair = out + PAIR_BYTES * count++;
        store<i32>(pair, load<i32>(a, ROW_ID));
        store<i32>(pair, load<i32>(b, ROW_ID), 4);
        store<i32>(pair, common, 8);
        store<f64>(pair, r, 16);
      }
    }
  }
  return count;
}
