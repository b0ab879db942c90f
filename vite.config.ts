import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { kernelPlugin } from './scripts/kernel-plugin.ts';

// Nothing leaves the machine. Mantine and Plotly set inline styles; figures become images through blobs.
const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    {
      tag: 'meta',
      attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY },
      injectTo: 'head-prepend',
    },
  ],
};

export default defineConfig({
  base: './',
  plugins: [react(), contentSecurityPolicy],
  worker: { format: 'es', plugins: () => [kernelPlugin()] },
  // Plotly's sources expect Node's name for it.
  define: { global: 'globalThis' },
  build: { target: 'es2023', chunkSizeWarningLimit: 2000, reportCompressedSize: false },
});
