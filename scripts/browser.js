import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

export function findOnPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** A whole Chrome or Chromium, as users have it; undefined leaves the choice to Playwright. */
export function findUsersBrowser() {
  return process.env.CHROME_PATH ?? findOnPath(...NAMES) ?? PLACES.find(existsSync);
}

/** The tests' browser. Chromium's shell has the same engine without the windows, and takes a fifth less time. */
export function findBrowser() {
  return process.env.CHROME_PATH ?? findOnPath('chromium-headless-shell') ?? findUsersBrowser();
}

/** A browser that knows no address but 127.0.0.1. With `port`, every other name leads to that port of it. */
export function launchOptionsFor(port) {
  return {
    executablePath: findBrowser(),
    args: [
      ...['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'],
      '--no-proxy-server',
      `--host-resolver-rules=MAP * ${port ? `127.0.0.1:${port}` : '~NOTFOUND'}, EXCLUDE 127.0.0.1, EXCLUDE localhost`,
      ...(port ? ['--ignore-certificate-errors'] : []),
    ],
  };
}

export const launchOptions = launchOptionsFor();
