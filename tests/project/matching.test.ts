import { expect, test } from 'vitest';
import { withRefinement } from '../../src/project/edit';
import { emptyProject } from '../../src/project/model';
import { queries } from '../../src/project/queries';
import { remedySteps } from '../../src/project/steps/data/remedy';
import { testEngine, textInput } from '../support/engine';

const annotation = (...genes) =>
  textInput('n2', 'annotation', genes.map((gene) => `${gene}\tGO:0000001\n`).join(''));
const list = (...genes) => textInput('n1', 'gene-list', genes.join('\n'));

test.each([
  ['case', 'n1', [list('TP53', 'LCK', 'NONE1'), annotation('Tp53', 'Lck')]],
  ['version', 'n1', [list('ENSG01.4', 'ENSG02.1', 'ENSG03.1'), annotation('ENSG01', 'ENSG02')]],
  ['suffix', 'n1', [list('AT1G1.1', 'AT1G2.2', 'AT1G3.1'), annotation('AT1G1', 'AT1G2')]],
  ['suffix', 'n2', [list('c1_g1', 'c2_g1', 'c3_g1'), annotation('c1_g1_i1', 'c2_g1_i1', 'c9_g1_i1')]],
  [
    'aliases',
    'n1',
    [
      list('t1', 't2', 't3'),
      textInput('n2', 'annotation', 'gene_id\ttranscript_id\tGO\ng1\tt1\tGO:0000001\ng2\tt2\tGO:0000001\n'),
    ],
  ],
  [
    'column',
    'n1',
    [
      textInput('n1', 'deg', 'ID\tpadj\tGene.symbol\n1_at\t0.1\tg1\n2_at\t0.2\tg2\n3_at\t0.3\t\n'),
      annotation('g1', 'g2'),
    ],
  ],
  [
    'column',
    'n2',
    [
      list('g1', 'g2', 'g3'),
      textInput(
        'n2',
        'expression',
        'probe\tsymbol\ta\tb\n1_at\tg1\t1\t2\n"2_at"\t"g2"\t"3"\t4\n3_at\t\t5\t6\n',
      ),
    ],
  ],
  [
    'table',
    'n1',
    [
      list('11', '12', '13'),
      annotation('g1', 'g2'),
      textInput('n3', 'names', 'symbol\tentrez\ng1\t11\ng2\t12\n'),
    ],
  ],
])('the remedy “%s” on %s is offered with the count that it then gives', async (way, source, inputs) => {
  const { run } = testEngine();
  const project = { ...emptyProject(), inputs };
  const [pairing] = await run(project, queries.idPairings);
  expect(pairing).toMatchObject({ matched: 0, total: 3, few: true });
  const { offers } = await run(project, (context) => queries.idRemedies(context, pairing));
  expect(offers[0]).toMatchObject({ remedy: { way, source }, matched: 2 });
  const [mended] = withRefinement(
    project,
    remedySteps[inputs.find(({ id }) => id === source).kind],
    offers[0].remedy,
    'remedy',
  );
  expect(await run(mended, queries.idPairings)).toMatchObject([{ matched: 2, total: 3, few: false }]);
});
