// Usage: matrix cutoff threads. Times all pairs from values in memory to the pairs that pass, as the peers do.
import { fileSource } from '../src/cli/files';
import { correlate, DEFAULT_CRITERIA } from '../src/core/expression/correlate';
import { readAs } from '../src/core/formats/read';
import { indicesBelow } from '../src/core/indices';
import { silentTask } from '../src/core/task';
import { nodePool } from '../workers/node-pool';

const [path, cutoff, threads] = process.argv.slice(2);
const pool = nodePool(Number(threads));
await pool.use((kernels) => Promise.all(kernels.map((kernel) => kernel.end())));
const { value: matrix } = await readAs(fileSource(path), 'expression', silentTask);
const start = performance.now();
const question = { rows: indicesBelow(matrix.rowNames.length) };
await correlate(matrix, question, { ...DEFAULT_CRITERIA, cutoff: Number(cutoff) }, pool, silentTask);
console.log(`computing ${(performance.now() - start) / 1000}`);
