import { execSync } from 'node:child_process';
import { findBrowser, findOnPath } from './browser.js';

// The tests need a browser. Graphviz is the outside judge of the DOT files, and OpenSSL certifies the stand-in providers.
const run = (command) =>
  execSync(command, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
const missing = [
  !findBrowser() && 'chromium fonts-liberation',
  !findOnPath('dot', 'dot.exe') && 'graphviz',
  !findOnPath('openssl', 'openssl.exe') && 'openssl',
].filter(Boolean);

if (missing.length > 0 && process.getuid?.() === 0 && findOnPath('apt-get')) {
  run('apt-get update -qq');
  run(`apt-get install -y -qq --no-install-recommends ${missing.join(' ')}`);
} else if (!findBrowser()) {
  run('npx playwright install chromium');
}
