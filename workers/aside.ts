import type { Remote } from 'comlink';
import { whileWatching, type Task } from '../src/core/task';
import type { Jobs } from './aside.worker';
import { supervise, type Supervised } from './supervise';

const idle = new Set<Supervised<Jobs>>();

function start(): Supervised<Jobs> {
  const worker = new Worker(new URL('./aside.worker.ts', import.meta.url), { type: 'module' });
  const started: Supervised<Jobs> = supervise(worker, () => idle.delete(started));
  return started;
}

/** Work that cannot be interrupted gets a worker that can be ended. Only a `kept` one holds on to its memory. */
export async function aside<T>(
  job: (jobs: Remote<Jobs>) => Promise<T>,
  task: Task,
  kept = false,
): Promise<T> {
  const [worker = start()] = idle;
  idle.delete(worker);
  try {
    const result = await whileWatching(worker.guard(job(worker.remote)), task);
    if (kept && idle.size === 0) idle.add(worker);
    return result;
  } finally {
    if (!idle.has(worker)) worker.stop();
  }
}
