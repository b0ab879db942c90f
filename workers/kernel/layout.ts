// A row is centred, scaled to the length SCALE, and rounded to 16-bit integers, which serve for screening.
// An integer is 0 just where the value is missing, so it differs from its value by at most 1.
// What makes r exact follows them. In a complete matrix that is the remainders, in single precision.
// Otherwise it is the values (or ranks) in double, because a partner may lack the one outlier that set the scale.
export const SCALE: f64 = 32000;

// The samples are screened in stages, after each of which a tile may be given up.
export const STAGES = 8;
// A row of level l lacks at most l/32 of the samples. The last level stands for "more than half".
export const LEVELS = 18;

// A tile pairs 4 held rows with a panel of 8 new ones; blocks are padded to whole panels.
export const PANEL_ROWS = 8;

// Byte offsets in a row. TAIL, KEEP and SHIFT are arrays of f32, for the row at length 1.
export const ROW_ID = 0;
export const PRESENT = 4;
export const LEVEL = 8;
/** f64: the step from one rank to the next. */
export const RANK_UNIT = 16;
/** The length of the row's part that follows each stage. */
export const TAIL = 24;
/** Against a partner of each level: the least length that the row keeps, centred anew. */
export const KEEP = TAIL + 4 * STAGES;
/** And the most that |sum| / sqrt(n) can be over the n samples in common. */
export const SHIFT = KEEP + 4 * LEVELS;
export const BOUNDS = STAGES + 2 * LEVELS;
export const INTEGERS = 208;

export let samples = 0;
/** `samples`, padded to whole vectors. */
export let stride = 0;
export let stageLength = 0;
export let rowBytes = 0;
export let spearman = false;
/** No value is missing in any row. */
export let complete = false;
export let positive = false;
export let negative = false;
export let cutoff: f64 = 0;
export let minSamples = 0;
/** Room for 32 bytes a sample and 4 KB more, for any one function at a time. */
export let scratch: usize = 0;

/** Gives the first address that the kernel leaves to its caller. */
export function configure(
  n: i32,
  ranks: bool,
  whole: bool,
  above: bool,
  below: bool,
  least: f64,
  fewest: i32,
): usize {
  samples = n;
  stride = (n + 7) & ~7;
  stageLength = max(16, ((stride + STAGES - 1) / STAGES + 7) & ~7);
  rowBytes = INTEGERS + (whole ? 6 : 10) * stride;
  spearman = ranks;
  complete = whole;
  positive = above;
  negative = below;
  cutoff = least;
  minSamples = max(2, fewest);
  scratch = (__heap_base + 63) & ~63;
  return scratch + 32 * stride + 8192;
}

export function bytesPerRow(): i32 {
  return rowBytes;
}

export function exactPartOf(row: usize): usize {
  return row + INTEGERS + 2 * stride;
}

/** How far `r` lies in the direction that is looked for. */
export function strength(r: f64): f64 {
  return positive && negative ? abs(r) : positive ? r : -r;
}

export function sumOfDoubles(v: v128): f64 {
  return f64x2.extract_lane(v, 0) + f64x2.extract_lane(v, 1);
}
