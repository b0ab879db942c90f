import { expect, test } from 'vitest';
import { genetrawl, scratch } from '../support/cli';

test('inspect writes one JSON object, and its warnings to standard error too', () => {
  const { status, stdout, stderr } = genetrawl(
    'inspect',
    scratch()('table', 'gene,FC,padj\ng1,0,NA\n2-Sep,4,0.01\n'),
  );
  expect([status, stderr]).toEqual([0, expect.stringContaining('2-Sep')]);
  expect(JSON.parse(stdout)).toMatchObject({
    kind: 'deg',
    sure: true,
    columns: { id: 'gene', adjustedP: 'padj', foldChange: 'FC' },
    summary: { rows: 2, adjusted05: 1 },
    preview: [{ gene: 'g1', padj: null, 'log2 fold change (from FC)': '-Infinity' }, { gene: '2-Sep' }],
    warnings: [expect.stringContaining('converted to log2'), expect.stringContaining('dates')],
  });
});

test('inspect names the flag that answers a question, and takes a kind', () => {
  const file = scratch()('table', 'gene\ta\tb\tc\ng1\t1,234\t2\t3\n');
  expect(genetrawl('inspect', file)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('--decimal with one of point and comma'),
  });
  expect(JSON.parse(genetrawl('inspect', file, '--decimal', 'comma').stdout).preview[0].a).toBe(1.234);
  expect(JSON.parse(genetrawl('inspect', file, '--as', 'gene-list').stdout).summary).toEqual({
    lists: 1,
    genes: 1,
  });
});

test('inspect reports a guess, and other commands warn of it', () => {
  const rows = Array.from(
    { length: 8 },
    (_, i) => `g${i}\t${i + 2}\t${2 * i}\t${9 - i}\t${i * i}\t${i + 3}\n`,
  );
  const file = scratch()('table', `gene\ta\tb\tc\td\tmean\n${rows.join('')}`);
  expect(JSON.parse(genetrawl('inspect', file).stdout)).toMatchObject({ kind: 'expression', sure: false });
  expect(genetrawl('correlate', '-I', file, '-CF', '0.9', '-NF', '3')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('This reading is a guess. “mean” was taken as a sample'),
  });
});
