// Runs a script that imports the app's own sources: node scripts/run-typescript.js FILE
import { resolve } from 'node:path';
import { runnerImport } from 'vite';

await runnerImport(resolve(process.argv[2]));
