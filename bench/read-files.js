// Usage: FILE... Reads them through the script API, and prints the first's counts and the seconds that reading alone took.
import { read } from '../build/node/api.js';

const start = performance.now();
const [{ summary }] = await Promise.all(process.argv.slice(2).map((path) => read(path)));
console.log(...Object.values(summary).slice(0, 2), (performance.now() - start) / 1000);
