import { expose } from 'comlink';
import { problemOf, type Problem } from '../src/core/errors';
import { Cancelled } from '../src/core/task';
import type { Context } from '../src/project/context';
import { Engine, type Stamp } from '../src/project/engine';
import type { Analysis, Input } from '../src/project/model';
import { queries, type QueryName } from '../src/project/queries';
import { browserHost, storeName } from './browser-host';
import { browserShelf } from './browser-shelf';
import { announceLife } from './supervise';

export interface Request {
  id: number;
  analysis: Analysis;
  name: QueryName;
  args: unknown;
  /** Of the answer that the asker already has. */
  stamp?: Stamp;
  /** Later requests wait for this one. */
  urgent?: boolean;
}

export type Reply =
  | { status: 'answered'; value: unknown; stamp: Stamp }
  | { status: 'failed'; problem: Problem }
  | { status: 'unchanged' }
  | { status: 'cancelled' };

/** What the page does for the worker. */
export interface Page {
  contentOf(input: Input): Promise<Blob | Problem>;
  progress(request: number, label: string, fraction?: number): void;
  warn(message: string): void;
}

const PROGRESS_MS = 100;
const running = new Map<number, AbortController>();
let page: Page;
let ahead: Promise<unknown> | undefined;

const shelf = browserShelf((message) => page.warn(message));
const engine = new Engine(browserHost((input) => page.contentOf(input), shelf));

const service = {
  connect(to: Page): void {
    page = to;
  },

  async ask({ id, analysis, name, args, stamp, urgent }: Request): Promise<Reply> {
    const abort = new AbortController();
    running.set(id, abort);
    let reported = performance.now();
    const progress = (label: string, fraction?: number): void => {
      if (performance.now() - reported < PROGRESS_MS) return;
      reported = performance.now();
      page.progress(id, label, fraction);
    };
    try {
      if (ahead) await ahead;
      if (stamp && engine.holds(analysis, stamp)) return { status: 'unchanged' };
      const query = queries[name] as (context: Context, args: unknown) => Promise<unknown>;
      const answer = engine.run(analysis, (context) => query(context, args), {
        signal: abort.signal,
        progress,
      });
      if (urgent) ahead = answer.catch(() => {}).finally(() => (ahead = undefined));
      return { status: 'answered', ...(await answer) };
    } catch (error) {
      return error instanceof Cancelled
        ? { status: 'cancelled' }
        : { status: 'failed', problem: problemOf(error) };
    } finally {
      running.delete(id);
    }
  },

  cancel(id: number): void {
    running.get(id)?.abort();
  },

  identify(input: Input, content: string): void {
    engine.identify(input, content);
    if (input.kind === 'expression') shelf.rename(storeName(input), storeName({ ...input, content }));
  },

  forgetFailures(): void {
    engine.forgetFailures();
  },
};

export type EngineService = typeof service;

announceLife();
expose(service);
