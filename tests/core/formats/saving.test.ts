import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/universal';
import { bytesSource } from '../../../src/core/formats/source';
import { inflateMembers } from '../../../src/core/formats/text/gunzip';
import { messagesOf, read, recordsOf, tsv } from '../../support/reading';

const TABLES = {
  matrix: [
    ['gene', 'wt', 'mut', 'été'],
    ['ABC1', 1234.5, -2, 0.25],
    ['Déf2', 4, 'NA', 6.125],
    ['0042', 1e-7, 8, 9],
    ['GHI4', 1, 2, 3],
  ],
  deg: [
    ['gene', 'logFC', 'P.Value', 'adj.P.Val'],
    ['ABC1', 1.5, 1e-9, 0.001],
    ['Déf2', -2.25, 0.04, 'NA'],
    ['GHI4', 0.5, 0.5, 0.75],
  ],
  list: [['ABC1'], ['Déf2'], ['GHI4'], ['JKL5']],
  annotation: [
    ['gene', 'go_id'],
    ['ABC1', 'GO:0000001'],
    ['ABC1', 'GO:0000002'],
    ['Déf2', 'GO:0000002'],
  ],
  gmt: [
    ['s1', 'na', 'ABC1', 'Déf2', 'GHI4'],
    ['s2', 'na', 'ABC1'],
    ['s3', 'na', 'GHI4', 'JKL5'],
  ],
};

const cells = (rows, change) => rows.map((row) => row.map(change));
const withCommas = (rows) =>
  cells(rows, (cell) => (typeof cell === 'number' ? String(cell).replace('.', ',') : cell));

function tar(members) {
  const records = Object.entries(members).flatMap(([name, text]) => {
    const [header, bytes] = [Buffer.alloc(512), Buffer.from(text)];
    for (const [at, field] of [
      [0, name],
      [124, bytes.length.toString(8).padStart(11, '0')],
      [156, '0'],
      [257, 'ustar\x0000'],
    ])
      header.write(field, at);
    return [header, bytes, Buffer.alloc((512 - (bytes.length % 512)) % 512)];
  });
  return Buffer.concat([...records, Buffer.alloc(1024)]);
}

const workbook = async (sheets) =>
  Buffer.from(
    await (
      await writeExcelFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBlob()
    ).arrayBuffer(),
  );

const WAYS = {
  'a byte-order mark': (rows) => `\ufeff${tsv(rows)}`,
  'UTF-16': (rows) => Buffer.from(`\ufeff${tsv(rows)}`, 'utf16le'),
  'UTF-16, big-endian and unmarked': (rows) => Buffer.from(tsv(rows), 'utf16le').swap16(),
  'Windows-1252': (rows) => Buffer.from(tsv(rows), 'latin1'),
  'Windows line ends': (rows) => tsv(rows).replaceAll('\n', '\r\n'),
  'old Mac line ends': (rows) => tsv(rows).replaceAll('\n', '\r').trimEnd(),
  commas: (rows) => tsv(rows, ','),
  spaces: (rows) => tsv(rows, '  '),
  'semicolons and decimal commas': (rows) => tsv(withCommas(rows), ';'),
  'tabs and decimal commas': (rows) => tsv(withCommas(rows)),
  'quotes and decimal commas': (rows) =>
    tsv(
      cells(withCommas(rows), (cell) => `"${cell}"`),
      ',',
    ),
  'spaces around cells': (rows) => tsv(cells(rows, (cell) => ` ${cell} `)),
  'a title': (rows) => `Table S1. Made up, for a test\n\n${tsv(rows)}`,
  comments: (rows) => `# made up\n${tsv(rows)}# the end\n`,
  'blank rows': (rows) => `\n${tsv(rows.toSpliced(2, 0, ['', ''], [' ']))}\t\t\n`,
  'a blank first column': (rows) => tsv(rows.map((row) => ['', ...row])),
  'a blank last column': (rows) => tsv(rows.map((row) => [...row, ''])),
  'other spellings of NA': (rows) => tsv(cells(rows, (cell) => (cell === 'NA' ? '#N/A' : cell))),
  gzip: (rows) => gzipSync(tsv(rows)),
  'gzip of several members': (rows) => Buffer.concat(rows.map((row) => gzipSync(tsv([row])))),
  zip: (rows) => zipSync({ 'folder/file': Buffer.from(tsv(rows)), '__MACOSX/._file': Buffer.from('x') }),
  'tar.gz': (rows) => gzipSync(tar({ file: tsv(rows) })),
  xlsx: (rows) => workbook({ Sheet1: rows }),
};

describe.each(Object.entries(TABLES))('a %s gives the clean file’s records', (_, rows) => {
  test.each(Object.entries(WAYS))('when saved with %s', async (_, save) => {
    expect(await recordsOf(await read(await save(rows)))).toEqual(await recordsOf(await read(tsv(rows))));
  });
});

const problemOf = (content, options) =>
  read(content, options).then(
    () => ({}),
    (error) => error.problem,
  );
const asked = ({ choices }) =>
  choices
    .filter(({ chosen }) => chosen === undefined)
    .map(({ option, values }) => [option, values.map(({ value }) => value)]);

test('1,234 alone is a question, and either answer is taken', async () => {
  const text = 'gene\ta\tb\tc\ng1\t1,234\t5\t6\ng2\t7\t8\t9\n';
  expect(await problemOf(text)).toMatchObject({
    place: 'line 2, column “a”',
    cause: expect.stringContaining('1,234'),
  });
  expect(asked(await problemOf(text))).toEqual([['decimal', ['point', 'comma']]]);
  expect((await read(text, { decimal: 'point' })).value.range).toEqual([5, 1234]);
  expect((await read(text, { decimal: 'comma' })).value.range).toEqual([1.234, 9]);
});

test.each([
  [
    'zip',
    (members) =>
      zipSync(Object.fromEntries(Object.entries(members).map(([name, text]) => [name, Buffer.from(text)]))),
  ],
  ['tar', tar],
])('a %s of several files asks which to read', async (_, pack) => {
  const archive = pack({ 'a.txt': tsv(TABLES.list), 'b.txt': tsv(TABLES.deg) });
  expect(asked(await problemOf(archive))).toEqual([['member', ['a.txt', 'b.txt']]]);
  expect((await read(archive, { member: 'b.txt' })).kind).toBe('deg');
});

test('a workbook says that it has more sheets, and any can be chosen', async () => {
  const bytes = await workbook({ Genes: TABLES.list, Scores: TABLES.deg });
  expect(messagesOf(await read(bytes))).toContain('only “Genes” was read');
  expect((await read(bytes, { sheet: 'Scores' })).kind).toBe('deg');
});

test('genes that a spreadsheet turned into dates are pointed out', async () => {
  const { warnings } = await read('TP53\n2-Sep\n1-Mar\nSEPT9\n2023-09-02\n2.31E+13\n');
  expect(warnings[0].items).toEqual(['2-Sep', '1-Mar', '2023-09-02', '2.31E+13']);
});

test('a cell may run over several lines, and a stray quote swallows nothing', async () => {
  expect((await read('gene,note,padj\ng1,"two\nlines",0.1\ng2,x,0.2\n')).value.genes).toEqual(['g1', 'g2']);
  expect((await read('gene\tnote\tpadj\ng1\t"open\t0.1\ng2\t5"\t0.2\ng3\tx\t0.3\n')).value.genes).toEqual([
    'g1',
    'g2',
    'g3',
  ]);
  expect((await read('gene,description,a,b,c\ng1,"two\nlines",1,2,3\ng2,x,4,5,6\n')).summary).toMatchObject({
    rows: 2,
    samples: 3,
  });
});

test('where a browser stops after one gzip member, the rest follows from the byte it reached', async () => {
  const inflated = async (bytes, skip) => {
    let text = '';
    for await (const chunk of inflateMembers(bytesSource('file', bytes, 7), skip)) text += Buffer.from(chunk);
    return text;
  };
  const bytes = Buffer.concat(['first ', 'second ', 'third', ''].map((text) => gzipSync(text)));
  expect(await inflated(bytes, 4)).toBe('t second third');
  await expect(inflated(bytes.subarray(0, 40), 0)).rejects.toThrow();
  await expect(inflated(bytes.with(bytes.length - 27, bytes.at(-27) ^ 1), 0)).rejects.toThrow();
});

const LONG = tsv([
  ['gene', 'a', 'b', 'c'],
  ...Array.from({ length: 3000 }, (_, i) => [`g${i}`, i, i / 8, 1]),
]);

test.each([
  ['an empty file', '', /is empty/],
  ['blank lines alone', '\n \n,,\n', /is empty/],
  ['a header alone', 'gene\tlogFC\tpadj\n', /empty/],
  ['a binary file', Buffer.from([1, 2, 0, 200, 3, 0, 0, 9, 4]), /binary/],
  ['a truncated gzip', gzipSync(LONG).subarray(0, 5000), /truncated/],
  ['a truncated zip', zipSync({ a: Buffer.from(LONG) }).subarray(0, 5000), /truncated/],
  ['a truncated matrix', LONG.slice(0, -12), /line 3001: .*truncated/],
  ['text among numbers', `${LONG}last\t1\ttwelve\t3\n`, /line 3002, column “b”: “twelve” is not a number/],
  ['text among the first numbers', 'gene\ta\tb\tc\ng1\t1\tx\t3\ng2\t1\t2\t3\n', /line 2, column “b”/],
  [
    'a late 1,234 among whole numbers',
    `${LONG.replace(/\.\d+/g, '')}last\t1,234\t2\t3\n`,
    /line 3002.*decimal sign or a thousands/,
  ],
  ['a surplus cell', `${LONG}last\t1\t2\t3\t4\n`, /line 3002: This line has 5 cells/],
  ['a p-value above 1', 'gene\tpvalue\ng1\t0.1\ng2\t12\n', /line 3, column “pvalue”: 12 cannot be a p-value/],
  ['an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /\.xls.*save it as \.xlsx/],
  ['an R object', gzipSync('X\n\0\0\0\x03'), /\.rds.*write\.table/],
  ['OWL', '<?xml version="1.0"?>\n<rdf:RDF xmlns="x">', /OWL.*\.obo/],
  ['a cyclic ontology', '[Term]\nid: X:1\nis_a: X:2\n[Term]\nid: X:2\nis_a: X:1\n', /cycle: X:1 → X:2 → X:1/],
  ['too many columns', `gene${'\t1'.repeat(200_001)}\n`, /limit of 200,000 columns/],
  ['an endless line', gzipSync(Buffer.alloc(2 ** 26 + 2 ** 20, 'a')), /longer than the limit/],
])('%s is refused with its cause', async (_, content, message) => {
  await expect(read(content)).rejects.toThrow(message);
  await expect(read(content)).rejects.toThrow(/^file[:,]/);
});
