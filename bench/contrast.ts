// Usage: counts samples. Times the contrast from values in memory to the table of scores, as the peer does.
import { CommandProject } from '../src/cli/command-project';
import { contrastStep } from '../src/project/steps/study/contrast';

const project = new CommandProject();
const matrix = await project.read(process.argv[2], 'expression');
const sampleTable = await project.read(process.argv[3], 'samples');
const start = performance.now();
const model = { group: 'condition', level: 'treated', baseline: 'control', adjustFor: ['batch'] };
await project.value(project.addStep(contrastStep, { matrix, sampleTable, ...model }), 'deg');
console.log(`computing ${(performance.now() - start) / 1000}`);
