import { defineConfig } from 'vite';
import { kernelPlugin } from './scripts/kernel-plugin.ts';

// The command line is bundled whole, so that it starts fast and the package needs no dependency.
export default defineConfig({
  plugins: [kernelPlugin()],
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'build/node',
    rolldownOptions: {
      input: { genetrawl: 'src/cli/main.ts', 'kernel.thread': 'workers/kernel.thread.ts' },
      // Flat, so that every chunk finds the app and the kernel's thread at the same relative place.
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
