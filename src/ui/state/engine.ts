import { proxy } from 'comlink';
import { create } from 'zustand';
import type { EngineService, Page, Reply, Request } from '../../../workers/engine.worker';
import { supervise, WORKER_DIED, type Supervised } from '../../../workers/supervise';
import { problemOf, problemText, UserError } from '../../core/errors';
import { Cancelled } from '../../core/task';
import type { Analysis } from '../../project/model';
import type { QueryAnswer, QueryArgs, QueryName } from '../../project/queries';
import { contentOf } from './contents';
import { notify } from './notices';
import { currentProject } from './project';

export interface Progress {
  label: string;
  fraction?: number;
}

interface Activity {
  working: boolean;
  progress?: Progress;
  /** Rises when what failed or was cancelled is to be tried again. */
  round: number;
}

export const useActivity = create<Activity>(() => ({ working: false, round: 0 }));

const running = new Map<number, Progress | undefined>();
let engine: Supervised<EngineService> | undefined;
let lastId = 0;

function publish(): void {
  useActivity.setState({ working: running.size > 0, progress: [...running.values()].findLast(Boolean) });
}

function connected(): Supervised<EngineService> {
  if (engine) return engine;
  const worker = new Worker(new URL('../../../workers/engine.worker.ts', import.meta.url), {
    type: 'module',
  });
  engine = supervise<EngineService>(worker, () => {
    engine = undefined;
    notify(problemText(WORKER_DIED), 'warning');
  });
  const page: Page = {
    contentOf,
    progress(request, label, fraction) {
      if (running.has(request)) running.set(request, { label, fraction });
      publish();
    },
  };
  void engine.remote.connect(proxy(page));
  return engine;
}

/** Lets the worker start while the code that will ask it is still loading. */
export function startEngine(): void {
  connected();
}

export interface Asking {
  reply: Promise<Reply>;
  cancel(): void;
}

export function send({ analysis: { inputs, steps }, ...request }: Omit<Request, 'id'>): Asking {
  const id = ++lastId;
  const { remote, guard } = connected();
  running.set(id, undefined);
  publish();
  const reply = guard<Reply>(remote.ask({ id, analysis: { inputs, steps }, ...request }))
    .catch((error: unknown): Reply => ({ status: 'failed', problem: problemOf(error) }))
    .finally(() => {
      running.delete(id);
      publish();
    });
  return { reply, cancel: () => void (running.has(id) && remote.cancel(id)) };
}

/** Asks once, as for an export. With `analysis`, asks of a draft in place of the project. */
export async function ask<N extends QueryName>(
  name: N,
  args: QueryArgs<N>,
  analysis: Analysis = currentProject(),
): Promise<QueryAnswer<N>> {
  const reply = await send({ analysis, name, args }).reply;
  if (reply.status === 'answered') return reply.value as QueryAnswer<N>;
  throw reply.status === 'failed' ? new UserError(reply.problem) : new Cancelled();
}

export function cancelAll(): void {
  for (const id of running.keys()) void engine?.remote.cancel(id);
}

export function tryAgain(): void {
  void engine?.remote.forgetFailures();
  useActivity.setState(({ round }) => ({ round: round + 1 }));
}

/** Counts work of the page itself, such as making an export, as activity. */
export async function working<T>(label: string, work: () => Promise<T>): Promise<T> {
  const id = ++lastId;
  running.set(id, { label });
  publish();
  try {
    return await work();
  } finally {
    running.delete(id);
    publish();
  }
}
