import { defineConfig } from 'vitest/config';
import { kernelPlugin } from './scripts/kernel-plugin.ts';

export default defineConfig({
  plugins: [kernelPlugin()],
  test: {
    include: ['tests/**/*.test.ts'],
    setupFiles: 'tests/support/offline.ts',
    // The default leaves a core idle, which doubles the time on two.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
