import { transfer } from 'comlink';
import type { Kernel, KernelPool } from '../src/core/expression/kernel';

// Every block is copied to every worker, which sets a limit to what more workers gain.
export const MOST_WORKERS = 16;

/** Starts its kernels when first needed, and again after `broken` was called. */
export function createPool(start: (broken: () => void) => Kernel[]): KernelPool {
  let kernels: Kernel[] | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  return {
    use(work) {
      const turn = queue.then(() => work((kernels ??= start(() => (kernels = undefined)))));
      queue = turn.catch(() => {});
      return turn;
    },
  };
}

/** A worker's kernel, whose calls fail through `guard` if the worker dies. */
export function guardedKernel(remote: Kernel, guard: <R>(call: Promise<R>) => Promise<R>): Kernel {
  return {
    begin: (search) => guard(remote.begin(search)),
    pack: (rows, values) =>
      guard(remote.pack(transfer(rows, [rows.buffer]), transfer(values, [values.buffer]))),
    feed: (bytes, use) => guard(remote.feed(bytes, use)),
    end: () => guard(remote.end()),
  };
}
