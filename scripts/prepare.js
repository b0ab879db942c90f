import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// npm runs this before it packs, and when it installs from git. Before version 11 it does so despite --ignore-scripts.
if (process.env.npm_config_ignore_scripts !== 'true') {
  if (!existsSync('node_modules/vite')) await import('./install.js');
  // To standard error, because `npm pack` prints the tarball's name for scripts to read.
  process.exit(spawnSync('npm run build', { shell: true, stdio: ['ignore', 2, 2] }).status ?? 1);
}
