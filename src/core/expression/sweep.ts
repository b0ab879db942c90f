import { transfer } from 'comlink';
import { whileWatching, type Task } from '../task';
import type { BlockUse, Kernel, PackedBlock, Pairs } from './kernel';
import type { ExpressionMatrix, RowBlock } from './matrix';

// A block's 16-bit integers should fit a core's second-level cache.
const BLOCK_CELLS = 1 << 18;
// Blocks under way at once: enough to keep the kernels busy while the next rows are read.
const QUEUED = 3;

export function rowsPerBlock(samples: number): number {
  return Math.max(32, Math.min(512, 8 * Math.floor(BLOCK_CELLS / samples / 8)));
}

async function* evenBlocks(
  matrix: ExpressionMatrix,
  rows: Uint32Array,
  spare: Float64Array[],
  task: Task,
): AsyncGenerator<RowBlock> {
  const samples = matrix.sampleNames.length;
  const wanted = new Uint8Array(matrix.rowNames.length);
  for (const row of rows) wanted[row] = 1;
  let done = 0;
  let filled = 0;
  let values: Float64Array | undefined;
  for await (const block of matrix.blocks(task, wanted)) {
    for (let at = 0; at < block.rows.length;) {
      const size = Math.min(rowsPerBlock(samples), rows.length - done);
      const count = Math.min(size - filled, block.rows.length - at);
      values ??= spare.pop()?.subarray(0, size * samples) ?? new Float64Array(size * samples);
      values.set(block.values.subarray(at * samples, (at + count) * samples), filled * samples);
      at += count;
      filled += count;
      if (filled < size) continue;
      yield { rows: rows.slice(done, (done += size)), values };
      // The rest of a file need not be read.
      if (done === rows.length) return;
      values = undefined;
      filled = 0;
    }
  }
}

export interface Sweep {
  matrix: ExpressionMatrix;
  kernels: Kernel[];
  task: Task;
  onPacked(block: PackedBlock): void;
  onPairs(pairs: Pairs): void;
}

const handedOver = (block: RowBlock): RowBlock => transfer(block, [block.rows.buffer, block.values.buffer]);

/** Marks a promise as handled, for one that is awaited later, or never if the sweep fails first. */
function queued<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}

/**
 * Streams rows (by rising index) through the kernels. Each kernel holds a share of the blocks and sees
 * every new one, so memory is one copy of the held rows, whatever the number of kernels.
 */
export async function sweep(
  { matrix, kernels, task, onPacked, onPairs }: Sweep,
  rows: Uint32Array,
  useOf: (rowsBefore: number) => BlockUse,
  onProgress: (rowsDone: number) => void,
): Promise<void> {
  const size = rowsPerBlock(matrix.sampleNames.length);
  const packing: Promise<PackedBlock>[] = [];
  const feeding: Promise<Pairs[]>[] = [];
  const spare: Float64Array[] = [];
  let [read, fed, done] = [0, 0, 0];

  const collect = async (): Promise<void> => {
    (await whileWatching(feeding.shift() as Promise<Pairs[]>, task)).forEach(onPairs);
    onProgress(Math.min(rows.length, ++done * size));
    await task.checkpoint();
  };
  const feed = async (): Promise<void> => {
    const packed = await whileWatching(packing.shift() as Promise<PackedBlock>, task);
    spare.push(packed.spent);
    onPacked(packed);
    const use = useOf(fed * size);
    const owner = kernels[fed++ % kernels.length];
    const fedKernels = use === 'hold' ? [owner] : kernels;
    feeding.push(
      queued(
        Promise.all(fedKernels.map((kernel) => kernel.feed(packed.bytes, kernel === owner ? use : 'scan'))),
      ),
    );
    if (feeding.length > QUEUED) await collect();
  };

  if (rows.length === 0) return;
  for await (const block of evenBlocks(matrix, rows, spare, task)) {
    packing.push(queued(kernels[read++ % kernels.length].pack(handedOver(block))));
    if (packing.length > QUEUED + 1) await feed();
  }
  while (packing.length > 0) await feed();
  while (feeding.length > 0) await collect();
}
