import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { THREADS } from './measure.js';

// Each file in suites/ exports one function. `npm run bench -- NAME...` runs some of them.
const all = readdirSync(new URL('suites', import.meta.url)).map((file) => file.replace(/\.js$/, ''));
const asked = process.argv.slice(2);
const unknown = asked.filter((name) => !all.includes(name));
if (unknown.length > 0) {
  console.error(`There is no benchmark ${unknown.join(', ')}. There are: ${all.join(', ')}.`);
  process.exit(1);
}

console.log(`${cpus()[0].model}, ${THREADS} threads, Node ${process.versions.node}`);
for (const name of asked.length > 0 ? asked : all) await (await import(`./suites/${name}.js`)).default();
