import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import type { Kernel, KernelPool } from '../src/core/expression/kernel';
import { createPool, guardedKernel, MOST_WORKERS } from './pool';

const THREAD = './kernel.thread.js';

function startThread(broken: () => void): Kernel {
  const worker = new Worker(new URL(THREAD, import.meta.url), { execArgv: [] });
  const waiting = new Set<(error: unknown) => void>();
  const remote = wrap<Kernel>(nodeEndpoint(worker));
  worker.on('error', (error) => {
    broken();
    waiting.forEach((reject) => reject(error));
  });
  // A thread keeps the process alive only while a call waits for it.
  worker.unref();
  return guardedKernel(
    remote,
    (call) =>
      new Promise((resolve, reject) => {
        waiting.add(reject);
        worker.ref();
        call.then(resolve, reject).finally(() => {
          waiting.delete(reject);
          if (waiting.size === 0) worker.unref();
        });
      }),
  );
}

export function nodePool(threads = Math.min(availableParallelism(), MOST_WORKERS)): KernelPool {
  return createPool((broken) => Array.from({ length: threads }, () => startThread(broken)));
}
