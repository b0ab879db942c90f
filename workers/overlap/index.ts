// AssemblyScript: adjacencies and their products. It allocates nothing; ../wasm-overlap.ts lays its memory out.
//
// Genes come in panels of 8, and a panel is a run of lines of 8 floats: in the data a line for each sample,
// in a slab a line for each of up to SLAB partner genes. Every sum runs in a fixed order, with plain multiply
// and add, so the result has the same bits in every engine and for any number of threads.
const LINE = 32;
const SLAB = 256;
const SLAB_PANEL = SLAB * LINE;
const SQUARE = 8 * LINE;
/** So many panels of a slab stay in the second-level cache. */
const CACHED_PANELS = 24;

let data: usize = 0;
let genes = 0;
let samples = 0;
let networkType = 0;

/** The types are 0 signed, 1 signed hybrid, 2 unsigned. Gives the address at which the data are expected. */
export function configure(geneCount: i32, sampleCount: i32, type: i32): usize {
  genes = geneCount;
  samples = sampleCount;
  networkType = type;
  data = (__heap_base + 63) & ~63;
  return data;
}

function addAt(address: usize, value: v128): void {
  v128.store(address, f32x4.add(v128.load(address), value));
}

/** Adds the products of 4 genes at `a` with the 8 at `b`, over `depth` lines, to 4 lines at `out`. */
function multiplyAdd(a: usize, b: usize, depth: i32, out: usize): void {
  let s0 = f32x4.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  let s4 = s0;
  let s5 = s0;
  let s6 = s0;
  let s7 = s0;
  const end = b + depth * LINE;
  do {
    const low = v128.load(b);
    const high = v128.load(b, 16);
    let x = v128.load32_splat(a);
    s0 = f32x4.add(s0, f32x4.mul(x, low));
    s1 = f32x4.add(s1, f32x4.mul(x, high));
    x = v128.load32_splat(a, 4);
    s2 = f32x4.add(s2, f32x4.mul(x, low));
    s3 = f32x4.add(s3, f32x4.mul(x, high));
    x = v128.load32_splat(a, 8);
    s4 = f32x4.add(s4, f32x4.mul(x, low));
    s5 = f32x4.add(s5, f32x4.mul(x, high));
    x = v128.load32_splat(a, 12);
    s6 = f32x4.add(s6, f32x4.mul(x, low));
    s7 = f32x4.add(s7, f32x4.mul(x, high));
    a += LINE;
    b += LINE;
  } while (b < end);
  addAt(out, s0);
  addAt(out + 16, s1);
  addAt(out + 32, s2);
  addAt(out + 48, s3);
  addAt(out + 64, s4);
  addAt(out + 80, s5);
  addAt(out + 96, s6);
  addAt(out + 112, s7);
}

function dataOf(gene: i32): usize {
  return data + (gene >> 3) * samples * LINE + (gene & 7) * 4;
}

/** Turns correlations into adjacencies. Below `least` they become 0, since denormal numbers are very slow. */
function raise(start: usize, end: usize, power: i32, least: f32): void {
  const half = f32x4.splat(0.5);
  const one = f32x4.splat(1);
  const floor = f32x4.splat(least);
  const highestBit = 1 << (31 - clz(power));
  for (let at = start; at < end; at += 16) {
    let base = v128.load(at);
    if (networkType === 0) base = f32x4.add(half, f32x4.mul(half, base));
    else if (networkType === 2) base = f32x4.abs(base);
    base = v128.and(f32x4.pmin(base, one), f32x4.ge(base, floor));
    let value = base;
    for (let bit = highestBit >> 1; bit > 0; bit >>= 1) {
      value = f32x4.mul(value, value);
      if (power & bit) value = f32x4.mul(value, base);
    }
    v128.store(at, value);
  }
}

/** The adjacencies of `panels` panels from the gene `first` on, with the slab of partners that starts at `partner`. */
export function makeSlab(first: i32, panels: i32, partner: i32, power: i32, least: f32, slab: usize): void {
  const depth = min(SLAB, genes - partner);
  for (let panel = 0; panel < panels; panel++) {
    const gene = first + 8 * panel;
    const out = slab + panel * SLAB_PANEL;
    memory.fill(out, 0, SLAB_PANEL);
    for (let line = 0; line < depth; line += 4)
      multiplyAdd(dataOf(partner + line), dataOf(gene), samples, out + line * LINE);
    raise(out, out + depth * LINE, power, least);
    for (let lane = 0; lane < 8; lane++) {
      const own = gene + lane - partner;
      if (own >= 0 && own < depth) store<f32>(out + own * LINE + 4 * lane, 0);
    }
  }
}

function addWidened(sums: usize, part: v128): void {
  v128.store(sums, f64x2.add(v128.load(sums), f64x2.promote_low_f32x4(part)));
  const upper = v128.shuffle<f32>(part, part, 2, 3, 2, 3);
  v128.store(sums, f64x2.add(v128.load(sums, 16), f64x2.promote_low_f32x4(upper)), 16);
}

/** Adds each gene's adjacencies in a slab to its connectivity, a double at `sums`. */
export function addConnectivities(slab: usize, panels: i32, depth: i32, sums: usize): void {
  for (let panel = 0; panel < panels; panel++) {
    let low = f32x4.splat(0);
    let high = low;
    const start = slab + panel * SLAB_PANEL;
    for (let at = start; at < start + depth * LINE; at += LINE) {
      low = f32x4.add(low, v128.load(at));
      high = f32x4.add(high, v128.load(at, 16));
    }
    addWidened(sums + 64 * panel, low);
    addWidened(sums + 64 * panel + 32, high);
  }
}

/** Takes one panel of adjacencies to the next power. What falls below `least` becomes 0. */
export function multiplyBy(slab: usize, base: usize, least: f32): void {
  const floor = f32x4.splat(least);
  for (let at = 0; at < SLAB_PANEL; at += 16) {
    const value = f32x4.mul(v128.load(slab + at), v128.load(base + at));
    v128.store(slab + at, v128.and(value, f32x4.ge(value, floor)));
  }
}

/**
 * Adds what two slabs' genes share through its partners to a tile, which is made of squares of 8 by 8 genes.
 * Of a slab with itself, only the lower triangle is made.
 */
export function addShared(
  rows: usize,
  rowPanels: i32,
  columns: usize,
  columnPanels: i32,
  depth: i32,
  tile: usize,
): void {
  for (let start = 0; start < columnPanels; start += CACHED_PANELS) {
    for (let row = 0; row < rowPanels; row++) {
      const end = min(start + CACHED_PANELS, rows === columns ? row + 1 : columnPanels);
      const a = rows + row * SLAB_PANEL;
      for (let column = start; column < end; column++) {
        const out = tile + (row * columnPanels + column) * SQUARE;
        multiplyAdd(a, columns + column * SLAB_PANEL, depth, out);
        multiplyAdd(a + 16, columns + column * SLAB_PANEL, depth, out + 4 * LINE);
      }
    }
  }
}

/** One gene's overlaps with a tile's columns, from its line in their slab and in the tile, and the connectivities. */
export function finishRow(
  adjacencies: usize,
  shared: usize,
  own: f64,
  others: usize,
  columns: i32,
  out: usize,
): void {
  for (let column = 0; column < columns; column++) {
    const lane = 4 * (column & 7);
    const a = <f64>load<f32>(adjacencies + (column >> 3) * SLAB_PANEL + lane);
    const common = <f64>load<f32>(shared + (column >> 3) * SQUARE + lane);
    const other = load<f64>(others + 8 * column);
    store<f32>(out + 4 * column, <f32>((a + common) / ((own < other ? own : other) + 1 - a)));
  }
}
