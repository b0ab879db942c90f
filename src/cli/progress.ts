import type { Task } from '../core/task';

const REDRAW_MS = 200;
let drawn = performance.now();

/** One line of progress on a terminal; nothing where standard error is a file. */
export const terminalTask: Task = {
  checkpoint: () => Promise.resolve(),
  progress(label, fraction) {
    if (!process.stderr.isTTY || performance.now() - drawn < REDRAW_MS) return;
    drawn = performance.now();
    const line = fraction === undefined ? label : `${label}: ${Math.round(100 * fraction)}%`;
    process.stderr.write(`\x1b[K${line}\r`);
  },
};
