import { wrap, type Remote } from 'comlink';
import { UserError } from '../src/core/errors';

export const WORKER_DIED = {
  cause: 'A background worker stopped, perhaps for lack of memory, and was restarted.',
  remedy: 'Nothing is lost. If it happens again, use fewer genes or a stricter cutoff.',
};

export interface Supervised<T> {
  remote: Remote<T>;
  /** Settles as the call does, or fails if the worker dies first. */
  guard<R>(call: Promise<R>): Promise<R>;
  stop(): void;
}

/**
 * A browser tells nobody when it kills a worker. So each worker holds a lock for as long as it lives,
 * and its owner, who waits for that lock, learns of its death by getting it.
 */
export function announceLife(): void {
  const life = `genetrawl-worker-${Math.random()}`;
  // Locks exist on https and localhost only; elsewhere just errors are noticed.
  navigator.locks
    ?.request(life, () => {
      postMessage({ life });
      return new Promise(() => {});
    })
    .catch(() => {});
}

export function supervise<T>(worker: Worker, onDeath: () => void): Supervised<T> {
  const waiting = new Set<(error: Error) => void>();
  let alive = true;
  const stop = (): void => {
    alive = false;
    worker.terminate();
    waiting.forEach((reject) => reject(new Error(WORKER_DIED.cause, { cause: new UserError(WORKER_DIED) })));
  };
  const die = (): void => {
    if (!alive) return;
    stop();
    onDeath();
  };
  worker.addEventListener('error', die);
  worker.addEventListener('message', ({ data }: MessageEvent<{ life?: string }>) => {
    if (data.life) void navigator.locks.request(data.life, die);
  });
  return {
    remote: wrap<T>(worker),
    stop,
    guard: (call) =>
      new Promise((resolve, reject) => {
        waiting.add(reject);
        if (!alive) stop();
        call.then(resolve, reject).finally(() => waiting.delete(reject));
      }),
  };
}
