import { transfer } from 'comlink';
import wasm from 'virtual:overlap';
import {
  NETWORK_TYPES,
  SLAB,
  type OverlapKernel,
  type Span,
  type Tile,
  type UnitRows,
} from '../src/core/modules/kernel';
import { compileKernel } from './compile-kernel';

interface Exports {
  memory: WebAssembly.Memory;
  configure(genes: number, samples: number, type: number): number;
  makeSlab(first: number, panels: number, partner: number, power: number, least: number, slab: number): void;
  addConnectivities(slab: number, panels: number, depth: number, sums: number): void;
  multiplyBy(slab: number, base: number, least: number): void;
  addShared(
    rows: number,
    rowPanels: number,
    columns: number,
    columnPanels: number,
    depth: number,
    tile: number,
  ): void;
  finishRow(
    adjacencies: number,
    shared: number,
    own: number,
    others: number,
    columns: number,
    out: number,
  ): void;
}

const PAGE = 65_536;
const LINE = 32;
const SLAB_PANEL = SLAB * LINE;
const SQUARE = 8 * LINE;
// The product of two such numbers is still a normal one in single precision.
const NEGLIGIBLE = 1e-18;

const panelsOf = ({ start, end }: Span): number => Math.ceil((end - start) / 8);

/** The genes of a tile's rows or columns, and where their slab and connectivities lie. */
interface Side extends Span {
  panels: number;
  slab: number;
  sums: number;
}

/** One network's memory: the data, and above them room for the tile at hand. */
class Session {
  private wasm: Exports;
  private genes: number;
  private free: number;
  private tile!: { rows: Side; columns: Side; power: number; least: number; shared: number; out: number };

  constructor(module: WebAssembly.Module, { genes, samples, panels, type }: UnitRows) {
    this.wasm = new WebAssembly.Instance(module).exports as unknown as Exports;
    const data = this.wasm.configure(genes, samples, NETWORK_TYPES.indexOf(type));
    this.free = data + 64 * Math.ceil(panels.byteLength / 64);
    this.genes = genes;
    this.reserve([]);
    new Float32Array(this.wasm.memory.buffer, data).set(panels);
  }

  connectivities(span: Span, powers: readonly number[]): Float64Array[] {
    const { wasm } = this;
    const panels = panelsOf(span);
    const [base, square, raised, ...sums] = this.reserve([
      ...[SLAB_PANEL, SLAB_PANEL, SLAB_PANEL],
      ...powers.map(() => 64 * panels),
    ]);
    const bytes = new Uint8Array(wasm.memory.buffer);
    for (let panel = 0; panel < panels; panel++) {
      for (let partner = 0; partner < this.genes; partner += SLAB) {
        wasm.makeSlab(span.start + 8 * panel, 1, partner, 1, Math.sqrt(NEGLIGIBLE), base);
        bytes.copyWithin(square, base, base + SLAB_PANEL).copyWithin(raised, base, base + SLAB_PANEL);
        wasm.multiplyBy(square, base, NEGLIGIBLE);
        for (let i = 0, reached = 1; i < powers.length; i++) {
          for (; reached + 2 <= powers[i]; reached += 2) wasm.multiplyBy(raised, square, NEGLIGIBLE);
          for (; reached < powers[i]; reached++) wasm.multiplyBy(raised, base, NEGLIGIBLE);
          wasm.addConnectivities(raised, 1, this.depthAt(partner), sums[i] + 64 * panel);
        }
      }
    }
    return sums.map((address) => new Float64Array(bytes.buffer, address, span.end - span.start).slice());
  }

  beginTile({ rows, columns, power, least }: Tile): void {
    const [down, across] = [rows, columns].map(panelsOf);
    const [rowSlab, rowSums, slab, sums, shared, out] = this.reserve([
      ...[down, across].flatMap((panels) => [panels * SLAB_PANEL, panels * 64]),
      down * across * SQUARE,
      across * SLAB_PANEL,
    ]);
    const side = { ...columns, panels: across, slab, sums };
    const other =
      rows.start === columns.start ? side : { ...rows, panels: down, slab: rowSlab, sums: rowSums };
    this.tile = { rows: other, columns: side, power, least, shared, out };
  }

  addPartners(partner: number): void {
    const { rows, columns, power, least, shared } = this.tile;
    const depth = this.depthAt(partner);
    for (const { start, panels, slab, sums } of new Set([rows, columns])) {
      this.wasm.makeSlab(start, panels, partner, power, least, slab);
      this.wasm.addConnectivities(slab, panels, depth, sums);
    }
    this.wasm.addShared(rows.slab, rows.panels, columns.slab, columns.panels, depth, shared);
  }

  takeRows(first: number): Float32Array {
    const { rows, columns, power, least, shared, out } = this.tile;
    const { buffer } = this.wasm.memory;
    const [count, width] = [Math.min(SLAB, rows.end - first), columns.end - columns.start];
    const connectivities = new Float64Array(buffer, rows.sums);
    this.wasm.makeSlab(columns.start, columns.panels, first, power, least, columns.slab);
    for (let i = 0; i < count; i++) {
      const row = first + i - rows.start;
      this.wasm.finishRow(
        columns.slab + i * LINE,
        shared + (row >> 3) * columns.panels * SQUARE + (row & 7) * LINE,
        connectivities[row],
        columns.sums,
        Math.min(width, first + i - columns.start),
        out + 4 * i * width,
      );
    }
    const overlaps = new Float32Array(buffer, out, count * width).slice();
    return transfer(overlaps, [overlaps.buffer]);
  }

  private depthAt(partner: number): number {
    return Math.min(SLAB, this.genes - partner);
  }

  /** The addresses of zeroed areas of these sizes, which replace all earlier ones. */
  private reserve(sizes: number[]): number[] {
    const { memory } = this.wasm;
    let end = this.free;
    const addresses = sizes.map((size) => (end += size) - size);
    const used = memory.buffer.byteLength;
    if (end > used) memory.grow(Math.ceil((end - used) / PAGE));
    new Uint8Array(memory.buffer).fill(0, this.free, Math.min(end, used));
    return addresses;
  }
}

/** WebAssembly memory cannot shrink, so each network gets an instance of its own. */
export function createOverlapKernel(): OverlapKernel {
  let module: WebAssembly.Module | undefined;
  let session: Session | undefined;
  return {
    beginNetwork: async (rows) => void (session = new Session((module ??= compileKernel(wasm)), rows)),
    connectivities: async (span, powers) => (session as Session).connectivities(span, powers),
    beginTile: async (tile) => (session as Session).beginTile(tile),
    addPartners: async (partner) => (session as Session).addPartners(partner),
    takeRows: async (first) => (session as Session).takeRows(first),
    endNetwork: async () => (session = undefined),
  };
}
