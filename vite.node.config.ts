import { chmodSync, readFileSync } from 'node:fs';
import typescript from 'typescript';
import { defineConfig, type Plugin } from 'vite';
import { kernelPlugin } from './scripts/kernel-plugin.ts';

const API = 'src/cli/api.ts';

const apiTypes: Plugin = {
  name: 'api-types',
  generateBundle() {
    this.emitFile({
      type: 'asset',
      fileName: 'api.d.ts',
      source: typescript.transpileDeclaration(readFileSync(API, 'utf8'), {}).outputText,
    });
  },
};

// npx sets this bit only when it first links the command, and a new build would lose it.
const executable: Plugin = {
  name: 'executable',
  writeBundle: ({ dir }) => chmodSync(`${dir}/genetrawl.js`, 0o755),
};

// The command line is bundled whole, so that it starts fast and the package needs no dependency.
export default defineConfig({
  plugins: [kernelPlugin(), apiTypes, executable],
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    ssrEmitAssets: true,
    target: 'node20',
    // Node parses all that a command imports, at every start.
    minify: true,
    outDir: 'build/node',
    rolldownOptions: {
      input: { genetrawl: 'src/cli/main.ts', api: API, 'kernel.thread': 'workers/kernel.thread.ts' },
      // Flat, so that every chunk finds the app and the kernel's thread at the same relative place.
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
