/** The one context of all long calls. */
export interface Task {
  /** Cheap enough for any outer loop. `fraction` runs from 0 to 1, and is left out where unknown. */
  progress(label: string, fraction?: number): void;
  /** Await this at least every 50 ms of work: it lets other messages in, and throws once cancelled. */
  checkpoint(): Promise<void>;
}

export class Cancelled extends Error {
  override name = 'Cancelled';
}

/** For callers that neither watch nor cancel. */
export const silentTask: Task = { progress: () => {}, checkpoint: () => Promise.resolve() };

const SLICE_MS = 25;

/** Lets other tasks run. By a message, because browsers delay nested timers and throttle them in hidden tabs. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

export function createTask(signal: AbortSignal, progress: Task['progress']): Task {
  let sliceStart = performance.now();
  return {
    progress,
    async checkpoint() {
      if (performance.now() - sliceStart > SLICE_MS) {
        await nextTurn();
        sliceStart = performance.now();
      }
      if (signal.aborted) throw new Cancelled();
    },
  };
}

/** Waits for work that goes on elsewhere, and gives up on it once the task is cancelled. */
export async function whileWatching<T>(work: Promise<T>, task: Task): Promise<T> {
  let timer: ReturnType<typeof setInterval> | undefined;
  const cancelled = new Promise<never>((_, reject) => {
    timer = setInterval(() => task.checkpoint().catch(reject), SLICE_MS);
  });
  try {
    return await Promise.race([work, cancelled]);
  } finally {
    clearInterval(timer);
  }
}
