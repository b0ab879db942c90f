import { expect, test } from 'vitest';
import { withStep } from '../../src/project/edit';
import { emptyProject } from '../../src/project/model';
import { queries } from '../../src/project/queries';
import { selectStep } from '../../src/project/steps/data/select';
import { enrichmentStep } from '../../src/project/steps/enrichment/enrichment';
import { moduleTraitsStep, wgcnaStep } from '../../src/project/steps/modules';
import { contrastStep } from '../../src/project/steps/study/contrast';
import { testEngine, textInput } from '../support/engine';
import { dataPath } from '../support/files';
import { matrixText, moduleReference, plantedRows } from '../support/modules';
import { seeded } from '../support/seeded';

const bundled = (id, kind, file) => ({ ...textInput(id, kind, dataPath(file), file), bundled: file });

test('dropped lists of probes get R’s eigengenes, and a gene’s module and kME can be asked for', async () => {
  const genes = moduleReference('unsigned.genes').filter(({ module }) => module !== '0');
  const lists = genes
    .toSorted((a, b) => a.module - b.module)
    .map(({ gene, module }) => `M${module}\t${gene}\n`);
  const inputs = [
    bundled('n1', 'expression', 'leukemia.expression.tsv.gz'),
    bundled('n2', 'probes', 'leukemia.probes.tsv'),
    textInput('n3', 'gene-list', lists.join(''), 'modules.grouplist'),
  ];
  const [project, id] = withStep(
    { ...emptyProject(), inputs },
    moduleTraitsStep,
    { matrix: 'n1', probes: 'n2', lists: ['n3'] },
    'traits',
  );
  const { run } = testEngine();
  const { modules, samples } = await run(project, (context) => context.value(id, 'module-set'));
  for (const [i, wanted] of moduleReference('unsigned.eigengenes').entries()) {
    const { values, explained } = modules[i].eigengene;
    expect(explained).toBeCloseTo(Number(wanted.variance_explained), 6);
    expect(Math.max(...samples.map((sample, j) => Math.abs(values[j] - wanted[sample])))).toBeLessThan(1e-6);
  }
  const cd3d = genes.find(({ gene }) => gene === '38319_at');
  const [found, ...others] = await run(project, (context) => queries.geneModules(context, { gene: 'CD3D' }));
  expect(others).toEqual([]);
  expect(found).toMatchObject({ id, name: `M${cd3d.module}`, rowName: '38319_at' });
  expect(found.kme).toBeCloseTo(Number(cd3d.kME), 6);
});

test('a tree without any module, and identical genes, are no failure', async () => {
  const { rows } = plantedRows(4, 16, 2);
  for (const some of [rows, new Array(40).fill(rows[0])]) {
    const inputs = [textInput('n1', 'expression', matrixText(some))];
    const [project, id] = withStep({ ...emptyProject(), inputs }, wgcnaStep, { matrix: 'n1' }, 'WGCNA');
    const { value, warnings } = await testEngine().run(project, (context) => context.result(id));
    expect(value.modules).toEqual([]);
    expect(warnings.at(-1).message).toContain('No module of 30 genes was found');
  }
});

test('goseq takes the lengths of featureCounts through a contrast, and sees through a set of long genes', async () => {
  const { normal, uniform } = seeded(3);
  const names = ['c1', 'c2', 'c3', 't1', 't2', 't3'];
  const rows = Array.from({ length: 1500 }, (_, gene) => {
    const fold = uniform() < (0.4 * gene) / 1500 ? 8 : 1;
    const counts = names.map((name) =>
      Math.round(300 * (name[0] === 't' ? fold : 1) * Math.exp(0.1 * normal())),
    );
    return `g${gene}\t1\t1\t2\t+\t${200 + 5 * gene}\t${counts.join('\t')}\n`;
  });
  const set = (name, keep) =>
    `${name}\tna\t${rows.flatMap((_, gene) => (keep(gene) ? `g${gene}` : [])).join('\t')}\n`;
  const inputs = [
    textInput(
      'n1',
      'expression',
      `Geneid\tChr\tStart\tEnd\tStrand\tLength\t${names.join('\t')}\n${rows.join('')}`,
    ),
    textInput('n2', 'samples', `sample\tgroup\n${names.map((name) => `${name}\t${name[0]}\n`).join('')}`),
    textInput('n3', 'gene-sets', set('long', (gene) => gene > 1200) + set('all', () => true), 'sets.gmt'),
  ];
  const [first, table] = withStep(
    { ...emptyProject(), inputs },
    contrastStep,
    { matrix: 'n1', sampleTable: 'n2', group: 'group', baseline: 'c' },
    'contrast',
  );
  const { run } = testEngine();
  const { usual } = await run(first, (context) => queries.tableColumns(context, { id: table }));
  const [second, list] = withStep(first, selectStep, { ...usual, table, directions: ['up'] }, 'up');
  const methods = ['classic.fisher', 'classic.wallenius'];
  const [project, id] = withStep(
    second,
    enrichmentStep,
    { lists: [list], annotation: 'n3', methods },
    'terms',
  );
  const [{ bias, aspects }] = (await run(project, (context) => context.value(id, 'enrichment'))).lists;
  expect([bias.name, bias.values.get('g10')]).toEqual(['length', 250]);
  const [fisher, goseq] = aspects[0].results.map(({ p }) => Math.min(...p));
  expect(fisher).toBeLessThan(1e-8);
  expect(goseq).toBeGreaterThan(0.05);
});
