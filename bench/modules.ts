// Usage: matrix genes threads. Times WGCNA from the values in memory to the merged modules, as the peer does.
import { CommandProject } from '../src/cli/command-project';
import { silentTask } from '../src/core/task';
import { wgcnaStep } from '../src/project/steps/modules';
import { nodePool } from '../workers/node-pool';

const [path, genes, threads] = process.argv.slice(2);
const pool = nodePool(Number(threads));
await pool.use((all) => Promise.all(all.map((thread) => thread.endNetwork())));
const project = new CommandProject({ pool, task: silentTask });
const id = project.addStep(wgcnaStep, { matrix: await project.read(path, 'expression'), top: Number(genes) });
const start = performance.now();
await project.value(id, 'module-set');
console.log(`computing ${(performance.now() - start) / 1000}`);
