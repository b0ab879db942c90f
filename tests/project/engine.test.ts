import { expect, test } from 'vitest';
import { Cancelled } from '../../src/core/task';
import { withName, without, withParams, withStep } from '../../src/project/edit';
import { emptyProject, findNode } from '../../src/project/model';
import {
  degreeFilterStep,
  removeNodesStep,
  sizeFilterStep,
} from '../../src/project/steps/network/adjustments';
import { chainOf, withAdjustment, withModules } from '../../src/project/steps/network/chain';
import { overlayStep } from '../../src/project/steps/network/overlay';
import { testEngine, textInput } from '../support/engine';

const GRAPH = 'A\tB(0.9)\tC(0.9)\tD(0.9)\nB\tC(0.9)\nD\tE(0.9)\nX\tY(0.9)\n';

/** A graph with its modules, and then a size filter, a degree filter and a removal, added in that order. */
function pruned() {
  const graph = textInput('n1', 'graph', GRAPH);
  const [listed, modules] = withModules({ ...emptyProject(), inputs: [graph] }, 'n1');
  const added = [
    [sizeFilterStep, { size: 2 }],
    [degreeFilterStep, { degree: 1 }],
    [removeNodesStep, { nodes: ['E'] }],
  ];
  const project = added.reduce(
    (sofar, step) => withAdjustment(sofar, chainOf(sofar, graph), ...step),
    withParams(listed, modules, { minSize: 2 }),
  );
  return { project, modules, chain: chainOf(project, graph) };
}

const genesOf = (run, project, id) =>
  run(project, async (context) => (await context.lists([id])).map(({ genes }) => genes.join('')));

test('adjustments run in MACCU’s order, and the modules follow them', async () => {
  const { run } = testEngine();
  const { project, modules, chain } = pruned();
  const [removal, degree] = chain.adjustments;
  expect(chain.adjustments.map(({ kind }) => kind)).toEqual(['remove-nodes', 'degree-filter', 'size-filter']);
  expect(await genesOf(run, project, modules)).toEqual(['ABC']);
  expect(await genesOf(run, withParams(project, removal.id, { off: true }), modules)).toEqual(['ABCD']);
  expect(await genesOf(run, without(without(project, degree.id), removal.id), modules)).toEqual(['ABCDE']);
});

test('a change redoes what lies downstream and nothing else, and undo finds the old result', async () => {
  const { engine, run } = testEngine();
  const { project, chain } = pruned();
  const values = (analysis) =>
    run(analysis, (context) => Promise.all(chain.adjustments.map(({ id }) => context.value(id, 'graph'))));
  const before = await values(project);
  const changed = withParams(project, chain.adjustments[1].id, { degree: 0 });
  expect((await values(changed)).map((value, i) => value === before[i])).toEqual([true, false, false]);
  expect((await values(withName(project, 'n1', 'other name')))[2]).toBe(before[2]);

  const stampOf = async (id) => (await engine.run(project, (context) => context.value(id, 'graph'))).stamp;
  expect(engine.holds(changed, await stampOf(chain.adjustments[0].id))).toBe(true);
  expect(engine.holds(changed, await stampOf(chain.end))).toBe(false);
});

test('deleting an input deletes all that is made from it, and its choices', () => {
  const { project } = pruned();
  expect(without({ ...project, choices: { 'n1/look': {}, other: 1 } }, 'n1')).toEqual({
    ...emptyProject(),
    choices: { other: 1 },
    lastId: 5,
  });
});

test('work goes on while anyone waits for it, and stops when the last one leaves', async () => {
  const { engine } = testEngine();
  let stopped;
  const outcome = new Promise((resolve) => (stopped = resolve));
  let starts = 0;
  const endless = (context) =>
    context.memo(['endless'], async ({ task }) => {
      starts++;
      try {
        for (;;) await task.checkpoint();
      } finally {
        stopped('stopped');
      }
    });
  const aborts = [new AbortController(), new AbortController()];
  const [first, second] = aborts.map(({ signal }) =>
    engine.run(emptyProject(), endless, { signal, progress: () => {} }),
  );
  aborts[0].abort();
  await expect(first).rejects.toThrow(Cancelled);
  expect(await Promise.race([outcome, new Promise((resolve) => setTimeout(resolve, 150, 'running'))])).toBe(
    'running',
  );
  aborts[1].abort();
  await expect(second).rejects.toThrow(Cancelled);
  expect([await outcome, starts]).toEqual(['stopped', 1]);
});

test('old results are let go, but never the project’s own', async () => {
  const { run } = testEngine();
  const { project, chain } = pruned();
  const own = await run(project, (context) => context.value(chain.end, 'graph'));
  const spare = (n) => run(project, (context) => context.memo([n], async () => ({})));
  const oldest = await spare(0);
  for (let n = 1; n < 100; n++) await spare(n);
  expect(await spare(0)).not.toBe(oldest);
  expect(await run(project, (context) => context.value(chain.end, 'graph'))).toBe(own);
});

test('a cycle, a wrong kind and an invalid parameter are messages, and leave other results alone', async () => {
  const { run } = testEngine();
  const { project, modules, chain } = pruned();
  const [added, id] = withStep(project, overlayStep, { first: 'n1', second: 'n1' }, 'both');
  const value = (analysis, wanted) => run(analysis, (context) => context.value(wanted, 'graph'));
  await expect(value(withParams(added, id, { second: id }), id)).rejects.toThrow('reads its own result');
  await expect(value(withParams(added, id, { second: modules }), id)).rejects.toThrow(
    findNode(project, modules).name,
  );
  await expect(value(withParams(added, chain.end, { size: 'many' }), chain.end)).rejects.toThrow(
    'has no valid value',
  );
  expect((await value(withParams(added, id, { second: id }), chain.end)).nodes).toEqual(['A', 'B', 'C']);
});
