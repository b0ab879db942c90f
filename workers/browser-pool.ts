import type { Kernel, KernelPool } from '../src/core/expression/kernel';
import { createPool, guardedKernel, MOST_WORKERS } from './pool';
import { supervise, type Supervised } from './supervise';

export function browserPool(): KernelPool {
  return createPool((broken) => {
    const workers: Supervised<Kernel>[] = Array.from(
      { length: Math.min(navigator.hardwareConcurrency || 2, MOST_WORKERS) },
      () =>
        supervise<Kernel>(
          new Worker(new URL('./kernel.worker.ts', import.meta.url), { type: 'module' }),
          () => {
            workers.forEach((worker) => worker.stop());
            broken();
          },
        ),
    );
    return workers.map(({ remote, guard }) => guardedKernel(remote, guard));
  });
}
