import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const NODE = ['node:*', 'commander', 'sirv'];
const VIEWS = ['react', 'react-*', '@mantine/*', 'cytoscape', 'plotly.js', 'plotly.js/*', 'zustand'];
const DOM = ['window', 'document', 'localStorage', 'indexedDB', 'navigator', 'process', 'Buffer'];

/** Imports point one way: ui, cli and workers to project to core. */
function layer(folder, forbidden, globals = []) {
  return {
    files: [`${folder}/**`],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [{ group: forbidden, message: `${folder} may not use this: see docs/architecture.md.` }],
        },
      ],
      'no-restricted-globals': ['error', ...globals],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'build', 'test-results', 'playwright-report', 'bench/data'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { files: ['**/*.js', '**/*.mjs'], rules: { 'no-undef': 'off' } },
  {
    files: ['src/**', 'workers/**'],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      eqeqeq: 'error',
      'no-duplicate-imports': 'error',
    },
  },
  {
    files: ['src/ui/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['src/core/**', 'src/project/**'],
    ignores: ['src/core/stats/elementary.ts'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['exp', 'expm1', 'log', 'log1p', 'log2', 'log10'].map((property) => ({
          object: 'Math',
          property,
          message: 'Its last bit differs between engines: use core/stats/elementary.',
        })),
      ],
    },
  },
  layer('src/core', ['**/project/**', '**/ui/**', '**/cli/**', '**/workers/**', ...NODE, ...VIEWS], DOM),
  layer('src/project', ['**/ui/**', '**/cli/**', '**/workers/**', ...NODE, ...VIEWS], DOM),
  layer('src/ui', ['**/cli/**', ...NODE]),
  layer('src/cli', ['**/ui/**', ...VIEWS]),
  layer('workers', ['**/ui/**', '**/cli/**', ...VIEWS]),
);
