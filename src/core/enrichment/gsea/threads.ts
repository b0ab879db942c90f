import type { Trial } from '../trial';
import { tailChances, type Tail } from './multilevel';
import { randomScores, type Runs } from './random-sets';

/** What a thread of the pool does for GSEA. Every job carries its seed, so no number depends on the thread. */
export interface GseaThread {
  randomScores(weights: Float64Array, runs: Runs): Promise<Float64Array>;
  tailChances(weights: Float64Array, tail: Tail): Promise<number[]>;
}

export const gseaThread: GseaThread = {
  randomScores: async (weights, runs) => randomScores(weights, runs),
  tailChances: async (weights, tail) => tailChances(weights, tail),
};

export interface Job {
  /** About the milliseconds that it takes. */
  cost: number;
  run(thread: GseaThread): Promise<void>;
}

// A smaller task is finished on this thread before other threads could start.
const LEAST_SHARED_COST = 100;
// A thread has its next job at hand while its last answer travels.
const QUEUED = 2;

export async function runJobs(jobs: Job[], label: string, { pool, task }: Trial): Promise<void> {
  const total = jobs.reduce((sum, { cost }) => sum + cost, 0);
  let [next, done] = [0, 0];
  const takeTurns = async (thread: GseaThread): Promise<void> => {
    while (next < jobs.length) {
      const { cost, run } = jobs[next++];
      await run(thread);
      task.progress(label, (done += cost) / total);
      await task.checkpoint();
    }
  };
  if (!pool || total < LEAST_SHARED_COST) return takeTurns(gseaThread);
  await pool.use((threads) =>
    Promise.all(threads.flatMap((thread) => Array.from({ length: QUEUED }, () => takeTurns(thread)))),
  );
}
