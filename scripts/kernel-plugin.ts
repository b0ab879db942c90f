import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const SOURCES = join(import.meta.dirname, '../workers/kernel');
const CACHE = join(import.meta.dirname, '../build/kernel');
const ID = 'virtual:kernel';
const FLAGS = ['--enable', 'simd', '--runtime', 'stub', '-O3', '--noAssert', '--use', 'abort='];

async function compile(files: string[]): Promise<Buffer> {
  const hash = createHash('sha256').update(FLAGS.join());
  files.forEach((file) => hash.update(readFileSync(file)));
  const cached = join(CACHE, `${hash.digest('hex').slice(0, 16)}.wasm`);
  if (existsSync(cached)) return readFileSync(cached);

  const { default: asc } = await import('assemblyscript/asc');
  let wasm = Buffer.alloc(0);
  const { error, stderr } = await asc.main(
    [join(SOURCES, 'index.ts'), '--outFile', 'kernel.wasm', ...FLAGS],
    {
      writeFile: (_, contents) => void (wasm = Buffer.from(contents)),
    },
  );
  if (error) throw new Error(stderr.toString());
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(cached, wasm);
  return wasm;
}

/** Compiles workers/kernel to WebAssembly, for the app, the command line and the tests alike. */
export function kernelPlugin(): Plugin {
  return {
    name: 'kernel',
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    async load(id) {
      if (id !== `\0${ID}`) return undefined;
      const files = readdirSync(SOURCES).map((name) => join(SOURCES, name));
      files.forEach((file) => this.addWatchFile(file));
      return `export default '${(await compile(files)).toString('base64')}';`;
    },
  };
}
