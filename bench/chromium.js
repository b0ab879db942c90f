import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findUsersBrowser, launchOptions } from '../scripts/browser.js';
import { genetrawl, scratchPath } from './measure.js';

const LONG = 10 * 60_000;

function readOrNothing(path) {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

/** The memory of all processes that this one started, without mapped files. Linux only; NaN elsewhere. */
export function browserMegabytes() {
  if (process.platform !== 'linux') return NaN;
  const statuses = readdirSync('/proc')
    .filter(Number)
    .map((pid) => [pid, readOrNothing(`/proc/${pid}/status`)]);
  const field = (status, name) => Number(new RegExp(`^${name}:\\s*(\\d+)`, 'm').exec(status)?.[1] ?? 0);
  const family = new Set([process.pid]);
  for (const parent of family)
    for (const [pid, status] of statuses) if (field(status, 'PPid') === parent) family.add(Number(pid));
  family.delete(process.pid);
  return (
    statuses
      .filter(([pid]) => family.has(Number(pid)))
      .reduce((sum, [, status]) => sum + field(status, 'RssAnon') + field(status, 'RssShmem'), 0) / 1024
  );
}

/** Waits until the app has been idle for a moment, and gives the time at which it became so. */
export function idle(page) {
  return page.evaluate(async () => {
    let since = Date.now();
    while (Date.now() - since < 200) {
      await new Promise((resolve) => setTimeout(resolve, 5));
      if (document.querySelector('[aria-busy="true"], [data-working="true"]')) since = Date.now();
    }
    const problem = document.querySelector('[role="alert"]');
    if (problem) throw new Error(problem.textContent);
    return since;
  });
}

/** Runs `work` on the production build in a fresh profile on disk, as a user has one. */
export async function inChromium(work) {
  const [program, ...args] = genetrawl('serve', '--port', '0');
  const server = spawn(program, args);
  const profile = scratchPath(`profile-${process.pid}`);
  const context = await chromium.launchPersistentContext(profile, {
    ...launchOptions,
    executablePath: findUsersBrowser() ?? launchOptions.executablePath,
    viewport: { width: 1280, height: 720 },
    serviceWorkers: 'block',
  });
  try {
    const page = context.pages()[0];
    page.setDefaultTimeout(LONG);
    await page.addInitScript(() => {
      globalThis.longTasks = [];
      new PerformanceObserver((list) =>
        globalThis.longTasks.push(...list.getEntries().map(({ duration }) => duration)),
      ).observe({ type: 'longtask' });
    });
    const [address] = /http\S+/.exec(await once(server.stdout, 'data'));
    // Chromium is busy with its own start for a while. Nothing of the app is loaded by then.
    await page.waitForTimeout(3000);
    await page.goto(address);
    await page.getByRole('button', { name: 'Load example' }).waitFor();
    await idle(page);
    const resting = browserMegabytes();

    /** From an action until the app is idle: the time, the peak memory above the idle tab, and the page's longest task. */
    const timed = async (act) => {
      let peak = browserMegabytes();
      const watch = setInterval(() => (peak = Math.max(peak, browserMegabytes())), 250);
      await page.evaluate(() => (globalThis.longTasks.length = 0));
      const start = Date.now();
      try {
        await act();
        const seconds = ((await idle(page)) - start) / 1000;
        const longest = await page.evaluate(() => Math.max(0, ...globalThis.longTasks));
        return {
          seconds,
          megabytes: Math.max(peak, browserMegabytes()) - resting,
          note: `longest task ${longest ? `${longest} ms` : 'under 50 ms'}`,
        };
      } finally {
        clearInterval(watch);
      }
    };
    return await work({ page, timed, ...actionsOn(page) });
  } finally {
    await context.close();
    server.kill();
    rmSync(profile, { recursive: true, force: true });
  }
}

function actionsOn(page) {
  // By text, because a search by role runs in the page, and would itself be a long task.
  const click = (text, selector = 'button') =>
    page
      .locator(selector)
      .filter({ hasText: new RegExp(`^${text}$`) })
      .last()
      .click();
  return {
    click,
    drop: (...paths) => page.locator('input[type=file][multiple]').first().setInputFiles(paths),
    async setCutoff(cutoff) {
      await page.locator('#cutoff').fill(String(cutoff));
      await page.keyboard.press('Enter');
    },
    caption: async () => /^.*?edges?/.exec(await page.locator('figcaption').textContent())[0],
  };
}
