// Tables of gene scores as papers print them. All are made up.
import writeWorkbook from 'write-excel-file/node';
import { describe, expect, test } from 'vitest';
import { splitByGroup } from '../../../src/core/genes/select';
import { columnOf, messagesOf, read, tsv } from '../../support/reading';

const ALL = { comparison: '' };
/** Each comparison's rows as "gene fold p". */
const testsOf = ({ value }, role = 'p') =>
  Object.fromEntries(
    [...splitByGroup(value)].map(([name, table]) => [
      name,
      table.genes.map(
        (gene, row) => `${gene} ${columnOf(table, 'logFoldChange')[row]} ${columnOf(table, role)[row]}`,
      ),
    ]),
  );
const [A, B] = [
  ['g1 2 0.001', 'g2 -1 0.2'],
  ['g1 -3 0.5', 'g2 4 0.01'],
];
const WIDE = 'gene,A_lfc,A_p,B_lfc,B_p\ng1,2,0.001,-3,0.5\ng2,-1,0.2,4,0.01\n';
const workbook = (sheets) =>
  writeWorkbook(
    Object.entries(sheets).map(([sheet, rows]) => ({
      sheet,
      data: rows.map((row) => row.map((value) => ({ value }))),
    })),
  ).toBuffer();

describe('several comparisons', () => {
  test.each([
    ['side by side', WIDE],
    ['role by role', 'gene,logFC.A,logFC.B,P.Value.B,P.Value.A\ng1,2,-3,0.5,0.001\ng2,-1,4,0.01,0.2\n'],
    [
      'on different scales',
      'gene,log2FC A,pvalue A,fold change B,-log10(p) B\ng1,2,0.001,0.125,0.3010299956639812\ng2,-1,0.2,16,2\n',
    ],
    ['under merged headings', 'gene,A,,B,\n,logFC,p,logFC,p\ng1,2,0.001,-3,0.5\ng2,-1,0.2,4,0.01\n'],
    ['stacked under any heading', 'gene,logFC,p,what\ng1,2,0.001,A\ng1,-3,0.5,B\ng2,-1,0.2,A\ng2,4,0.01,B\n'],
  ])('%s are all read', async (_, text) => {
    const reading = await read(text, ALL);
    expect([reading.doubts, testsOf(reading)]).toEqual([[], { A, B }]);
  });

  test.each([
    [
      'scanpy’s long names',
      ',A_names,A_logfoldchanges,A_pvals,B_names,B_logfoldchanges,B_pvals\n0,g1,2,0.001,g2,4,0.01\n1,g2,-1,0.2,g1,-3,0.5\n',
    ],
    ['scanpy’s initials', ',A_n,A_l,A_p,B_n,B_l,B_p\n0,g1,2,0.001,g2,4,0.01\n1,g2,-1,0.2,g1,-3,0.5\n'],
    [
      'a paper’s blocks',
      'A,,,,B,,\nGene,logFC,p,,Gene,logFC,p\ng1,2,0.001,,g2,4,0.01\ng2,-1,0.2,,g1,-3,0.5\n',
    ],
  ])('with %s keep their own orders of genes', async (_, text) => {
    expect(testsOf(await read(text, ALL))).toEqual({ A, B: B.toReversed() });
    expect(testsOf(await read(text, { comparison: 'B' }))).toEqual({ '': B.toReversed() });
  });

  test('in blocks of unequal length lose no row', async () => {
    const reading = await read('Gene,logFC,p,Gene,logFC,p\ng1,2,0.001,g2,4,0.01\n,,,g1,-3,0.5\n', ALL);
    expect(Object.values(testsOf(reading))).toEqual([[A[0]], B.toReversed()]);
  });

  test('keep their p-values above a row of totals', async () => {
    const rows = Array.from({ length: 9 }, (_, i) => [`g${i}`, 1, 0.2, -1, 0.3]);
    const reading = await read(
      tsv([['gene', 'A_lfc', 'A_p', 'B_lfc', 'B_p'], ...rows, ['Total', 9, 1.8, -9, 2.7]]),
      ALL,
    );
    expect(reading.summary).toEqual({ rows: 9, pValues: 9, comparisons: 2 });
  });

  test('stacked under two columns are parted by both', async () => {
    const rows = ['leaf', 'root'].flatMap((part) =>
      ['2h', '6h'].flatMap((time) => ['g1', 'g2'].map((gene) => [gene, part, time, 1, 0.1])),
    );
    const reading = await read(tsv([['gene', 'part', 'time', 'logFC', 'p'], ...rows]));
    expect(Object.keys(testsOf(reading))).toEqual(['leaf, 2h', 'leaf, 6h', 'root, 2h', 'root, 6h']);
  });

  test('are not made of a gene’s probes that go up and down', async () =>
    expect(
      (await read('gene,logFC,p,change\ng1,2,0.1,up\ng1,-1,0.1,down\ng2,1,0.1,up\ng2,-2,0.1,down\n')).value
        .groups,
    ).toBeUndefined());

  test('give the first without the option, and one’s fold change with its chosen p-value', async () => {
    const first = await read(WIDE, { kind: 'deg' });
    expect([testsOf(first), first.value.columns.length]).toEqual([{ '': A }, 4]);
    expect(messagesOf(first)).toContain('only “A” was read');
    expect(testsOf(await read(WIDE, { ...ALL, pColumn: 'B_p' }))).toEqual({ '': B });
    expect(messagesOf(await read(WIDE, { pColumn: 'B_p', foldChangeColumn: 'A_lfc' }))).toContain(
      'different comparisons',
    );
  });

  test('on a sheet each are all read, without the legend and the other tables', async () => {
    const sheet = (rows) => [
      ['gene', 'logFC', 'pvalue'],
      ...rows.map((row) => row.split(' ').map((cell, i) => (i ? Number(cell) : cell))),
    ];
    const bytes = await workbook({
      Legend: [['Each sheet has the genes of one treatment.']],
      A: sheet(A),
      B: sheet(B),
      Terms: [
        ['GO ID', 'pvalue'],
        ['GO:0000001', 0.01],
      ],
    });
    const reading = await read(bytes, ALL);
    expect([testsOf(reading), reading.summary]).toEqual([
      { A, B },
      { rows: 4, pValues: 4, comparisons: 2 },
    ]);
    expect(testsOf(await read(bytes, { kind: 'deg' }))).toEqual({ '': A });
    expect(testsOf(await read(bytes, { ...ALL, sheet: 'B' }))).toEqual({ '': B });
  });
});

test('printed numbers are read as they are meant', async () => {
  const reading = await read(
    'Gene\tlog2 FC\tP\ng1\t(1.5)\t1.2 × 10−5\ng2\t2.5**\t0.03†\ng3\t−0.5\tn.s.\ng4\t1\t<0.001\n',
  );
  expect(testsOf(reading)).toEqual({ '': ['g1 -1.5 0.000012', 'g2 2.5 0.03', 'g3 -0.5 NaN', 'g4 1 0.001'] });
  expect(messagesOf(reading)).toMatch(/not significant[^]*brackets/);
});

test('Cuffdiff’s untested rows and NOISeq’s probability are marked', async () => {
  const cuffdiff =
    'test_id,sample_1,sample_2,status,log2(fold_change),p_value,q_value\ng1,a,b,OK,inf,0.1,0.2\ng2,a,b,NOTEST,0,1,1\n';
  expect(Array.from((await read(cuffdiff)).value.untested)).toEqual([0, 1]);
  expect((await read('gene,M,D,prob\ng1,1,5,0.9\ng2,-1,4,0.1\n')).value.probability).toBe('prob');
});

const column = (cell, count = 12) => Array.from({ length: count }, (_, i) => cell(i));
const table = (columns) => {
  const cells = Object.values(columns).map((cell) => column(cell));
  return tsv([Object.keys(columns), ...cells[0].map((_, row) => cells.map((each) => each[row]))]);
};
const [gene, fold, p, count] = [
  (i) => `g${i}`,
  (i) => (i - 5.5) / 2,
  (i) => (i + 1) / 1000,
  (i) => 300 + ((i * 37) % 11) * 50,
];

test.each([
  ['the raw one is often the larger', { gene, pvalue: (i) => p(i) * 9, padj: p }, { pColumn: 'padj' }],
  ['not used as the fold change, since it holds “up”', { gene, logFC: (i) => (i % 3 ? 'up' : 1), padj: p }],
  ['“A_q” is not used as the adjusted p-value', { gene, A_lfc: fold, A_p: p, A_q: () => 'low' }],
  ['its own column of genes', { gene, A_lfc: fold, A_p: p, symbol: (i) => `S${i}`, B_lfc: fold, B_p: p }],
  ['name different comparisons', { gene, logFC_A: fold, pvalue_B: p }],
  ['Nothing says which', { gene, 'logFC.A': fold, 'logFC.B': fold, PValue: p }],
  [
    'only 2 distinct values',
    { direction: (i) => (i % 2 ? 'a' : 'b'), thing: gene, logFC: fold },
    { idColumn: 'thing' },
  ],
  ['seems to number the rows', { id: (i) => i + 1, logFC: fold, padj: p }],
  ['“x” was taken as a sample', { gene, a: count, b: count, c: count, x: p }, { ignoredColumns: ['x'] }],
  [
    '“a_TPM” was taken as a sample',
    { gene, a_count: count, b_count: count, a_TPM: count },
    { ignoredColumns: ['a_TPM'] },
  ],
  ['“x” has only a few values', { gene, x: (i) => (i % 2 ? 'early' : 'late') }, { kind: 'gene-list' }],
])('a reading is a guess where %s', async (cause, columns, way = undefined) => {
  const reading = await read(table(columns));
  expect([reading.sure, reading.doubts.length, reading.warnings[0].message]).toEqual([
    false,
    1,
    expect.stringContaining(cause),
  ]);
  expect((await read(table(columns), { confirmed: 'yes' })).sure).toBe(true);
  if (!way) return;
  const [{ options }] = reading.doubts[0].alternatives;
  expect(options).toMatchObject(way);
  expect((await read(table(columns), options)).doubts).toEqual([]);
});
