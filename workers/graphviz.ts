import { whileWatching } from '../src/core/task';
import type { Host } from '../src/project/context';
import type { renderDot } from './render-dot';
import { supervise, type Supervised } from './supervise';

type Renderer = Supervised<typeof renderDot>;

const idle = new Set<Renderer>();

function start(): Renderer {
  const worker = new Worker(new URL('./graphviz.worker.ts', import.meta.url), { type: 'module' });
  const renderer: Renderer = supervise(worker, () => idle.delete(renderer));
  return renderer;
}

/** Graphviz cannot be interrupted, so it gets a worker that can be ended. */
export const graphvizInWorker: Host['graphviz'] = async (dot, engine, format, task) => {
  const [renderer = start()] = idle;
  idle.delete(renderer);
  try {
    task.progress('Laying out with Graphviz');
    const output = await whileWatching(renderer.guard(renderer.remote(dot, engine, format)), task);
    if (idle.size === 0) idle.add(renderer);
    return output;
  } finally {
    if (!idle.has(renderer)) renderer.stop();
  }
};
