import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { ROOT } from './files';

export const CLI = join(ROOT, 'build/node/genetrawl.js');

/** Runs the built command line. */
export function genetrawl(...args) {
  return spawnSync(process.execPath, [CLI, ...args.map(String)], { encoding: 'utf8', maxBuffer: 1 << 30 });
}

/** A folder that goes with the test: `path(name)` names a file in it, `path(name, text)` also writes it. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'genetrawl-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return (name = '', text = undefined) => {
    if (text !== undefined) writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
}
