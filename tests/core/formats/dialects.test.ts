// Every file here is made up, after its format's documentation.
import { describe, expect, test } from 'vitest';
import { columnOf, matrixRows, messagesOf, pairsOf, read, tsv } from '../../support/reading';

const [A, B, C] = ['GO:0000001', 'GO:0000002', 'GO:0000003'];

describe('a matrix', () => {
  const ROWS = [
    ['g1', 1.5, 2, 3],
    ['g2', 4, NaN, 6.25],
  ];
  test.each([
    ['with R’s short header', 'a b c\ng1 1.5 2 3\ng2 4 NA 6.25\n'],
    ['with row numbers before its ids', '"","gene","a","b","c"\n"1","g1",1.5,2,3\n"2","g2",4,NA,6.25\n'],
    ['with a description after its samples', 'id\ta\tb\tc\tnote\ng1\t1.5\t2\t3\tx y\ng2\t4\t\t6.25\tz\n'],
    [
      'with Entrez ids beside its symbols',
      'Symbol\tEntrez ID\ta\tb\tc\ng1\t17\t1.5\t2\t3\ng2\t18\t4\tnull\t6.25\n',
    ],
    ['as GCT 1.2', '#1.2\n2\t3\nName\tDescription\ta\tb\tc\ng1\t7\t1.5\t2\t3\ng2\t8\t4\t\t6.25\n'],
    [
      'as featureCounts writes it',
      '# Program:featureCounts\nGeneid\tChr\tStart\tEnd\tStrand\tLength\tx/a.bam\tx/b.bam\tx/c.bam\ng1\t1\t5\t9\t+\t5\t1.5\t2\t3\ng2\t1\t15\t19\t-\t5\t4\tNA\t6.25\n',
    ],
    ['with a row for each sample', 'id,g1,g2\na,1.5,4\nb,2,NaN\nc,3,6.25\n', { rows: 'samples' }],
    [
      'with Illumina’s detection p-values',
      'ID_REF,a,Detection Pval,b,Detection Pval,c,Detection Pval\ng1,1.5,0,2,0,3,0.1\ng2,4,0,,1,6.25,0\n',
    ],
    ['with log(0) in it', '#gene\ta\tb\tc\ng1\t1.5\t2\t3\ng2\t4\t-Inf\t6.25\n'],
  ])('%s gives its values', async (_, text, options) => {
    const { kind, value } = await read(text, options);
    expect([kind, value.sampleNames, await matrixRows(value)]).toEqual(['expression', ['a', 'b', 'c'], ROWS]);
  });

  test('is turned round only where both its first heading and its shape say so', async () => {
    expect((await read('sample,g1,g2,g3\na,1,2,3\nb,4,5,6\n')).value.rowNames).toEqual(['g1', 'g2', 'g3']);
    expect((await read('sample,a,b,c\ng1,1,2,3\ng2,4,5,6\ng3,7,8,9\n')).value.rowNames).toEqual([
      'g1',
      'g2',
      'g3',
    ]);
  });

  test('without ids is a question, not a matrix short of one sample', () =>
    expect(read('a,b,c,d\n1.5,2,3,4\n2.5,3,4,5\n')).rejects.toThrow('none seems to name the genes'));

  test('keeps numbers as the names of time points', async () => {
    const { value } = await read('Yeast\t0\t10\t20\ng1\t1.5\t2\t3\ng2\t4\t5\t6.25\n');
    expect([value.sampleNames, value.rowNames]).toEqual([
      ['0', '10', '20'],
      ['g1', 'g2'],
    ]);
  });

  test('from GEO brings its samples’ titles and characteristics', async () => {
    const { dialect, value } = await read(
      tsv([
        ['!Series_title', '"Made up"'],
        [''],
        ['!Sample_title', '"leaf 1"', '"root 1"'],
        ['!Sample_geo_accession', '"GSM1"', '"GSM2"'],
        ['!Sample_characteristics_ch1', '"tissue: leaf"', '"age: 9"'],
        ['!Sample_characteristics_ch1', '"age: 7"', '"tissue: root"'],
        ['!series_matrix_table_begin'],
        ['"ID_REF"', '"GSM1"', '"GSM2"'],
        ['"1001"', 1.5, 'null'],
        [1002, 3, 4],
        ['!series_matrix_table_end'],
      ]),
    );
    expect([dialect, await matrixRows(value)]).toEqual([
      'GEO series matrix',
      [
        ['1001', 1.5, NaN],
        ['1002', 3, 4],
      ],
    ]);
    expect(value.sampleTable.columns).toEqual([
      { name: 'title', values: ['leaf 1', 'root 1'] },
      { name: 'tissue', values: ['leaf', 'root'] },
      { name: 'age', values: ['7', '9'] },
    ]);
  });

  test('as GCT 1.3 takes groups from its rows of metadata', async () => {
    const { value } = await read(
      '#1.3\n2\t2\t1\t2\nid\tpos\ta\tb\ndose\tna\t1\t2\nsex\tna\tf\tm\ng1\t7\t1\t2\ng2\t8\t3\t4\n',
    );
    expect(await matrixRows(value)).toEqual([
      ['g1', 1, 2],
      ['g2', 3, 4],
    ]);
    expect(value.sampleTable.columns.map(({ values }) => values)).toEqual([
      ['1', '2'],
      ['f', 'm'],
    ]);
  });
});

describe('a table of gene scores', () => {
  test.each([
    ['edgeR', 'logFC logCPM F PValue FDR\ng1 2 5 9 0.001 0.01\ng2 -1 5 3 0.2 NA\n'],
    ['DESeq2', ',baseMean,log2FoldChange,lfcSE,stat,pvalue,padj\ng1,9,2,1,3,0.001,0.01\ng2,9,-1,1,-1,0.2,\n'],
    [
      'a lab’s own',
      '#geneID\ts1\ts2\ts3\ts4\tT-TEST\tadjP\tlogFC\ng1\t1\t2\t3\t4\t0.001\t0.01\t2\ng2\t1\t2\t3\t4\t0.2\tNA\t-1\n',
    ],
    ['Galaxy’s headerless', 'g1\t9\t2\t0.5\t4\t0.001\t0.01\ng2\t9\t-1\t1\t-1\t0.2\tNA\n'],
    [
      'a core facility’s',
      'Gene ID\tFold Change\tP-value\tFDR p-value\ng1\t4\t0.001\t0.01\ng2\t0.5\t0.2\t#N/A\n',
    ],
    [
      'Partek’s',
      'Gene Symbol\tp-value(A vs. B)\tstepup FDR\tFold-Change(A vs. B)\ng1\t0.001\t0.01\t4\ng2\t0.2\t?\t-2\n',
    ],
    ['scanpy’s', ',names,scores,logfoldchanges,pvals,pvals_adj\n0,g1,3,2,0.001,0.01\n1,g2,-1,-1,0.2,\n'],
    [
      'one with -log10 columns',
      'gene\t-log10(pvalue)\tlog2FC\tp\tq value\ng1\t3\t2\t0.001\t0.01\ng2\t0.7\t-1\t0.2\tNA\n',
    ],
    [
      'one with GO terms',
      'ID\tadj.P.Val\tP.Value\tlogFC\tGO.Function.ID\ng1\t0.01\t0.001\t2\tGO:0000001\ng2\tNA\t0.2\t-1\tGO:0000002\n',
    ],
  ])('in %s form keeps raw and adjusted p apart, on the log2 scale', async (_, text) => {
    const { value } = await read(text);
    expect([
      value.genes,
      ...['p', 'adjustedP', 'logFoldChange'].map((role) => columnOf(value, role)),
    ]).toEqual([
      ['g1', 'g2'],
      [0.001, 0.2],
      [0.01, NaN],
      [2, -1],
    ]);
  });

  test('says so when it converts a ratio', async () => {
    expect(messagesOf(await read('gene\tFC\ng1\t4\ng2\t0.5\n'))).toContain('“FC” was taken as the ratio');
  });

  test('from Seurat is split by cluster, under the genes’ own names and in log2', async () => {
    const { dialect, value } = await read(
      '"","p_val","avg_logFC","pct.1","pct.2","p_val_adj","cluster","gene"\n"g1",0,0.6931471805599453,0.9,0.1,0,"0","g1"\n"g1.1",0.01,0,0.5,0.1,1,"1","g1"\n',
    );
    expect([dialect, value.genes, value.groups, columnOf(value, 'logFoldChange')]).toEqual([
      'Seurat',
      ['g1', 'g1'],
      ['cluster 0', 'cluster 1'],
      [1, 0],
    ]);
  });

  test('from Cuffdiff names each comparison as its fold change runs', async () => {
    const text = tsv([
      ['test_id', 'gene_id', 'sample_1', 'sample_2', 'log2(fold_change)', 'p_value', 'q_value'],
      ['x1', 'x1', 'wt', 'mut', '1.79769e+308', 0.1, 0.2],
      ['x1', 'x1', 'wt', 'oe', '-inf', 0.1, 0.2],
    ]);
    const { value } = await read(text);
    expect([value.groups, columnOf(value, 'logFoldChange')]).toEqual([
      ['mut vs wt', 'oe vs wt'],
      [Infinity, -Infinity],
    ]);
    expect((await read(text, { group: 'oe vs wt' })).summary.rows).toBe(1);
  });

  test.each([
    ['M', 'D', 'prob', 'ranking'],
    ['log2FC', 'theta', 'prob', 'length'],
  ])('from NOISeq has its fold change in %s, and no p-value', async (...names) => {
    const reading = await read(
      tsv([
        ['gene', 'a_mean', 'b_mean', ...names],
        ['g1', 8, 2, 2, 6, 0.99, 6.3],
        ['g2', 4.2, 2.1, 1, 2.1, 0.6, 2.3],
      ]),
    );
    expect([reading.dialect, columnOf(reading.value, 'logFoldChange'), reading.value.roles.p]).toEqual([
      'NOISeq',
      [2, 1],
      undefined,
    ]);
    expect(String(messagesOf(reading))).toContain('is no p-value');
  });

  test('of any other kind is read by the columns that the user chooses', async () => {
    const { value } = await read('x\tu\tv\tw\ng1\t0.5\t0.1\t8\ng2\t0.2\t0.3\t2\n', {
      kind: 'deg',
      adjustedPColumn: 'v',
      foldChangeColumn: 'w',
      foldScale: 'ratio',
    });
    expect([value.roles.p, columnOf(value, 'adjustedP'), columnOf(value, 'logFoldChange')]).toEqual([
      undefined,
      [0.1, 0.3],
      [3, 1],
    ]);
  });
});

test.each([
  ['one a line', 'SET\nT\nnan\n', [['file', ['SET', 'T', 'nan']]]],
  ['one a line under a heading', 'Gene symbol\nTP53\nLCK\n', [['file', ['TP53', 'LCK']]]],
  ['Entrez ids', '7157\n3932\n915\n', [['file', ['7157', '3932', '915']]]],
  ['a single gene', 'TP53', [['file', ['TP53']]]],
  ['running text', 'TP53, LCK; CD3D ZAP70', [['file', ['TP53', 'LCK', 'CD3D', 'ZAP70']]]],
  ['text of several lines', 'TP53, LCK, CD3D,\nZAP70', [['file', ['TP53', 'LCK', 'CD3D', 'ZAP70']]]],
  ['R’s write.csv of a vector', '"","x"\n"1","TP53"\n"2","LCK"\n', [['file', ['TP53', 'LCK']]]],
  [
    'a grouplist',
    'up\tg1\nup\tg2\ndown\tg3\ndown\tg1\n',
    [
      ['up', ['g1', 'g2']],
      ['down', ['g3', 'g1']],
    ],
  ],
  [
    'a grouplist of numbered clusters',
    '1\tg1\n1\tg2\n2\tg3\n2\tg4\n',
    [
      ['1', ['g1', 'g2']],
      ['2', ['g3', 'g4']],
    ],
  ],
  [
    'genes with their modules',
    'gene,module\ng1,blue\ng2,red\ng3,blue\n',
    [
      ['blue', ['g1', 'g3']],
      ['red', ['g2']],
    ],
  ],
  [
    'genes with cluster numbers',
    'gene\tcluster\ng1\t1\ng2\t2\ng3\t1\n',
    [
      ['1', ['g1', 'g3']],
      ['2', ['g2']],
    ],
  ],
  [
    'a column for each list',
    'Up,Down\ng1,g3\ng2,g4\n',
    [
      ['Up', ['g1', 'g2']],
      ['Down', ['g3', 'g4']],
    ],
  ],
  [
    'columns of unequal length',
    'heat\tcold\ng1\tg3\ng2\t\ng4\t\n',
    [
      ['heat', ['g1', 'g2', 'g4']],
      ['cold', ['g3']],
    ],
  ],
])('gene lists are read as %s', async (_, text, lists) => {
  const { kind, value } = await read(text);
  expect([kind, value.map?.(({ name, genes }) => [name, genes])]).toEqual(['gene-list', lists]);
});

const gafRow = (
  gene,
  term,
  { qualifier = 'enables', evidence = 'IDA', support = '', assigner = 'DB' } = {},
) => [
  'DB',
  gene,
  `sym-${gene}`,
  qualifier,
  term,
  'PMID:1',
  evidence,
  support,
  'F',
  '"a" protein',
  `old-${gene}|older`,
  'protein',
  'taxon:1',
  '20200101',
  assigner,
  '',
  '',
];

describe('an annotation', () => {
  const MD5 = 'a'.repeat(32);
  const tair = (gene, term, relation = 'involved in') => [
    gene,
    'locus:1',
    `${gene}.1`,
    relation,
    'some process',
    term,
    '77',
    'P',
    'other',
    'IEA',
    'none',
    '',
    'Publication:1',
    'TAIR',
    '2020-01-01',
  ];
  test.each([
    [
      'GAF 2.2',
      `!gaf-version: 2.2\n${tsv([gafRow('g1', A), gafRow('g1', B), gafRow('g2', C), gafRow('g2', A, { qualifier: 'NOT|enables' })])}`,
    ],
    ['topGO’s map', `g1\t${A}, ${B}\ng2\t${C}\n`],
    ['a map with spaces', `g1 ${A},${B}\ng2 ${C}\n`],
    ['a map as CSV', `g1,${A};${B}\ng2,${C}\n`],
    ['a map of one term a column', `g2\t${C}\ng1\t${A}\t${B}\n`],
    [
      'GPAD',
      tsv(
        [
          ['g1', 'enables', A],
          ['g1', 'part_of', B],
          ['g2', 'enables', C],
          ['g2', 'NOT|enables', A],
        ].map((row) => ['DB', ...row, 'PMID:1', 'ECO:0000314']),
      ),
    ],
    [
      'a table with words for no term',
      `contig\tGO\nn1\tno GO terms\nn2\tno GO terms\nn3\tno GO terms\ng1\t${A}|${B}\ng2\t${C}\n`,
    ],
    ['a term with its genes', `${A}\tg1,g1\n${B}\tg1;g1\n${C}\tg2\n`],
    [
      'PANNZER',
      'qpid\tontology\tgoid\tARGOT_score\ng1\tBP\t0000001\t1.5\ng1\tBP\t0000002\t2.5\ng2\tBP\t0000003\t0.5\n',
    ],
    ['term, gene', `${A},g1\n${B},g1\n${C},g2\n`],
    ['evidence, term, gene', `IEA\t${A}\tg1\nIEA\t${B}\tg1\nIDA\t${C}\tg2\n`],
    ['term, name, gene', `${A}\tone thing\tg1\n${B}\tanother thing\tg1\n${C}\ta third\tg2\n`],
    [
      'BioMart',
      tsv([
        ['Gene stable ID', 'GO term accession', 'GO term name', 'GO term evidence code', 'GO domain'],
        ['g0', '', '', '', ''],
        ['g1', A, 'a, b', 'IEA', 'biological_process'],
        ['g1', B, 'c', 'IDA', 'molecular_function'],
        ['g2', C, 'd', 'IEA', 'biological_process'],
      ]),
    ],
    [
      'TAIR',
      `!Project_name: made up\n${tsv([tair('g1', A), tair('g1', B), tair('g2', C), tair('g2', A, 'not involved in')])}`,
    ],
    [
      'UniProt',
      tsv([
        [
          'Entry',
          'Reviewed',
          'Entry Name',
          'Gene Names',
          'Length',
          'Gene Ontology (biological process)',
          'Gene Ontology (molecular function)',
        ],
        ['g1', 'reviewed', 'X_Y', 'ab cd', 99, `a thing [${A}]`, `b [${B}]`],
        ['g2', 'reviewed', 'Z_Y', 'ef', 120, `c [${C}]`, ''],
      ]),
    ],
    [
      'Blast2GO’s table',
      tsv([
        [
          'Tags',
          'SeqName',
          'Description',
          'Length',
          '#Hits',
          'e-Value',
          'sim mean',
          '#GO',
          'GO IDs',
          'GO Names',
        ],
        ['[BLASTED]', 'g1', 'a kinase', 99, 20, 1e-9, 88.5, 2, `P:${A}; F:${B}`, 'P:a; F:b'],
        ['[BLASTED]', 'g2', 'a pump', 120, 20, 1e-9, 70.1, 1, `C:${C}`, 'C:c'],
      ]),
    ],
    ['Blast2GO’s .annot', `g1\t${A}\ta kinase\ng1\t${B}\ng1\tEC:2.7.1.1\ng2\t${C}\ta pump\n`],
    [
      'Phytozome',
      tsv([
        [
          '#pacId',
          'locusName',
          'transcriptName',
          'peptideName',
          'Pfam',
          'Panther',
          'KOG',
          'ec',
          'KO',
          'GO',
          'Best-hit-arabi-name',
        ],
        [11, 'g1', 'g1.1', 'g1.1.p', 'PF00001', 'PTHR1', '', '', '', `${A},${B}`, 'AT1G1.1'],
        [12, 'g2', 'g2.1', 'g2.1.p', '', '', '', '', '', C, ''],
      ]),
    ],
    [
      'InterProScan',
      tsv([
        [
          'g1',
          MD5,
          9,
          'Pfam',
          'PF00001',
          'a b',
          1,
          5,
          1e-9,
          'T',
          '01-01-2020',
          'IPR000001',
          'c d',
          `${A}(InterPro)|${B}(PANTHER)`,
          'Reactome:R-HSA-1',
        ],
        ['g2', MD5, 9, 'CDD', 'cd1', '-', 1, 5, '-', 'T', '01-01-2020', '-', '-', C, '-'],
      ]),
    ],
  ])('is read as %s', async (_, text) => {
    const { kind, value } = await read(text);
    expect([kind, value.geneOf && pairsOf(value)]).toEqual(['annotation', [`g1 ${A}`, `g1 ${B}`, `g2 ${C}`]]);
  });

  test('from gene2go asks for the organism, and leaves NOT out', async () => {
    const text = tsv([
      ['#tax_id', 'GeneID', 'GO_ID', 'Evidence', 'Qualifier', 'GO_term', 'PubMed', 'Category'],
      [3702, 11, A, 'IEA', 'enables', 'a', '-', 'Function'],
      [9606, 21, B, 'IDA', 'enables', 'b', '1|2', 'Function'],
      [9606, 22, C, 'IDA', 'NOT enables', 'c', '-', 'Function'],
    ]);
    const { problem } = await read(text).catch((error) => error);
    expect(
      problem.choices.find(({ chosen }) => chosen === undefined).values.map(({ label }) => label),
    ).toEqual(['9606 (human)', '3702 (Arabidopsis)']);
    expect(pairsOf((await read(text, { taxon: '9606' })).value)).toEqual([`21 ${B}`]);
  });

  test('from Trinotate pools four GO columns, and has KEGG, Pfam and any ticked column as sets', async () => {
    const text = tsv([
      [
        '#gene_id',
        'transcript_id',
        'Pfam',
        'Kegg',
        'gene_ontology_BLASTX',
        'gene_ontology_BLASTP',
        'gene_ontology_Pfam',
        'EggNM.GOs',
        'EggNM.KEGG_Pathway',
        'EggNM.KEGG_Module',
        'family',
      ],
      [
        'g1',
        'g1_i1',
        'PF00001.2^7tm^Seven helices^1-9^E:1e-9',
        'KEGG:hsa:1`KO:K00001',
        `${A}^biological_process^one, two`,
        '.',
        '.',
        '.',
        'ko00230,map00230',
        'M00001',
        'big kinases',
      ],
      ['g1', 'g1_i2', '.', '.', '.', `${B}^molecular_function^b`, '.', '.', '.', '.', '.'],
      [
        'g2',
        'g2_i1',
        '.',
        '.',
        '.',
        '.',
        `${C}^cellular_component^c`,
        `${A},${C}`,
        'ko00240',
        '.',
        'pumps; big kinases',
      ],
    ]);
    const { dialect, value } = await read(text);
    expect([dialect, pairsOf(value), value.termNames[0]]).toEqual([
      'Trinotate',
      [`g1 ${A}`, `g1 ${B}`, `g2 ${A}`, `g2 ${C}`],
      'one, two',
    ]);
    expect(Object.fromEntries(value.categories.map(({ name, sets }) => [name, pairsOf(sets)]))).toEqual({
      Pfam: ['g1 PF00001'],
      'KEGG orthologs': ['g1 K00001'],
      'KEGG pathways': ['g1 map00230', 'g2 map00240'],
      'KEGG modules': ['g1 M00001'],
    });
    expect(value.aliases.columns[1]).toEqual({ name: 'transcript_id', values: ['g1_i1;g1_i2', 'g2_i1'] });
    const ticked = await read(text, { termColumns: ['EggNM.GOs'], setColumns: ['family'] });
    expect([pairsOf(ticked.value), pairsOf(ticked.value.categories[0].sets)]).toEqual([
      [`g2 ${A}`, `g2 ${C}`],
      ['g1 big kinases', 'g2 big kinases', 'g2 pumps'],
    ]);
  });

  test('finds GO ids that begin only after thousands of rows', async () => {
    const bare = Array.from({ length: 3000 }, (_, i) => [`n${i}`, 'unknown protein', '-']);
    expect(
      pairsOf((await read(tsv([['gene', 'description', 'GO terms'], ...bare, ['g1', 'x', A]]))).value),
    ).toEqual([`g1 ${A}`]);
  });

  test('as a GAF of two organisms says so, and can be cut to one', async () => {
    const text = tsv([gafRow('g1', A), gafRow('g2', A).with(12, 'taxon:9606|taxon:1')]);
    expect(messagesOf(await read(text))).toContain('2 organisms');
    expect((await read(text, { taxon: '9606' })).value.genes).toEqual(['g2']);
  });

  test('as a GAF is tallied by evidence and source, and any of them can be left out', async () => {
    const text = tsv([
      gafRow('g1', A, { evidence: 'ND' }),
      gafRow('g2', A, { evidence: 'IEA', support: 'InterPro:IPR1|Pfam:PF1', assigner: 'Robot' }),
      gafRow('g3', B, { evidence: 'IEA', support: 'InterPro:IPR2' }),
      gafRow('g4', C),
    ]);
    const usual = await read(text);
    const tally = (option) =>
      Object.fromEntries(
        usual.choices
          .find((choice) => choice.option === option)
          .values.map(({ value, count }) => [value, count]),
      );
    expect([tally('withoutEvidence'), tally('withoutAssigners'), tally('withoutSupport')]).toEqual([
      { IEA: 2, ND: 1, IDA: 1 },
      { DB: 3, Robot: 1 },
      { InterPro: 2, Pfam: 1, '': 2 },
    ]);
    expect([usual.summary.genes, usual.value.genes]).toEqual([4, ['g2', 'g3', 'g4']]);
    const genes = async (options) => (await read(text, options)).value.genes.join();
    expect(await genes({ withoutEvidence: ['IEA'] })).toBe('g1,g4');
    expect(await genes({ withoutAssigners: ['Robot'] })).toBe('g3,g4');
    expect(await genes({ withoutSupport: ['Pfam', ''] })).toBe('g3');
  });
});

test.each([
  ['GMT', 's1\tna\tg1\tg2\ns2\tsecond set\tg2\n'],
  ['GMT without descriptions', 's1\t\tg1\tg2\ns2\t\tg2\t\n'],
  ['GMX', 's1\ts2\nna\tna\ng1\tg2\ng2\t\n'],
])('gene sets are read as %s', async (_, text) => {
  const { kind, value } = await read(text);
  expect([kind, value.geneOf && pairsOf(value)]).toEqual(['gene-sets', ['g1 s1', 'g2 s1', 'g2 s2']]);
});

test.each([
  ['names', 'path:map00230\tPurine metabolism\npath:map00240\tPyrimidine metabolism\n'],
  ['names', `${A}\tone thing\n${B}\tanother thing\n`],
  ['names', 'AT1G01010 NAC domain protein 1\nAT1G01020 ARV1\n'],
  ['names', 'Gene stable ID,Gene name,Gene start (bp),Gene end (bp)\nENSG01,TP53,5,90\nENSG02,LCK,100,200\n'],
  ['names', tsv(Array.from({ length: 90 }, (_, i) => [`c${i % 30}_g1`, `c${i % 30}_g1_i${i}`]))],
  ['names', 'TP53\t7157\nLCK\t3932\n'],
  ['names', 'ensembl_gene_id,entrezgene_id,hgnc_symbol\nENSG01,7157,TP53\nENSG02,NA,LCK\n'],
  ['probes', 'array_element_name\tlocus\n244901_at\tAT1G01010;AT1G01020\n244902_at\tAT1G01030\n'],
  ['names', 'From\tTo\nP1\tENSG01\nP2\tENSG02\n'],
  ['annotation', 'hsa:1\tpath:hsa00010\nhsa:2\tpath:hsa00010\n'],
  ['expression', `probe,name,chr,type,GO,a,b,c,d\np1,x y,X,coding,${A},1.5,2,3,4\n`],
  [
    'gene-sets',
    tsv(
      ['SET_A', 'SET_B'].map((name, i) => [
        name,
        `v${i}`,
        ...Array.from({ length: 9 }, (_, k) => `g${i + k}`),
      ]),
    ),
  ],
  ['samples', 'sample,group,age\ns1,wt,3\ns2,mut,4\n'],
  ['samples', ',condition,type\ns1,treated,single\ns2,untreated,paired\n'],
  ['deg', 'AT1G01010\t-2\nAT1G01020\t1\n'],
  ['results', `ID\tDescription\tpvalue\n${A}\tone thing\t0.01\n`],
  ['annotation', 'gene,pathway\ng1,Glycolysis\ng2,Glycolysis\ng2,TCA cycle\n'],
])('a table is recognised as %s (%#)', async (kind, text) => expect((await read(text)).kind).toBe(kind));

test('an OBO file gives its alt ids, replacements, subsets and several roots', async () => {
  const { value, summary } = await read(`format-version: 1.4
data-version: made-up/2020
subsetdef: slim "A \\"few\\" terms"
default-namespace: parts

[Term]
id: X:1
name: plant
subset: slim

[Term]
id: X:2
name: leaf \\{green\\} {source="made up"} ! a remark
alt_id: X:20
def: "Flat, and \\"green\\"." [X:0]
synonym: "blade" EXACT []
relationship: part_of X:1 {why="because"} ! plant

[Term]
id: X:3
name: soil

[Term]
id: X:4
is_obsolete: true
replaced_by: X:2

[Typedef]
id: part_of
is_a: overlaps
`);
  const leaf = value.index.get('X:2');
  expect([summary, value.version, value.subsets]).toEqual([
    { terms: 3, obsolete: 1 },
    'made-up/2020',
    [{ id: 'slim', description: 'A "few" terms', terms: [value.index.get('X:1')] }],
  ]);
  expect([value.names[leaf], value.definitions[leaf], value.synonyms[leaf]]).toEqual([
    'leaf {green}',
    'Flat, and "green".',
    ['blade'],
  ]);
  expect([
    value.altIds.get('X:20'),
    value.obsolete.get('X:4').replacedBy,
    value.parents.items.length,
  ]).toEqual([leaf, [leaf], 1]);
});

test.each([
  [
    'DAVID',
    `Category\tTerm\tCount\t%\tPValue\tGenes\tList Total\tPop Hits\tPop Total\tBonferroni\tBenjamini\tFDR\nGOTERM_BP_DIRECT\t${A}~one thing\t2\t5\t1E-30\tg1, g2\t40\t9\t999\t0.5\t0.01\t7.5\n`,
  ],
  [
    'clusterProfiler',
    `ONTOLOGY,ID,Description,GeneRatio,BgRatio,pvalue,p.adjust,qvalue,geneID,Count\nBP,${A},one thing,2/40,9/999,1e-30,0.01,0.02,g1/g2,2\n`,
  ],
  [
    'Enrichr',
    `Term\tOverlap\tP-value\tAdjusted P-value\tOld P-value\tOld Adjusted P-value\tCombined Score\tGenes\none thing (${A})\t2/9\t1e-30\t0.01\t0\t0\t5\tg1;g2\n`,
  ],
  [
    'topGO',
    `GO.ID\tTerm\tAnnotated\tSignificant\tExpected\tRank in classic\tweight01\tFDR\tgenes\n${A}\tone thing\t9\t2\t0.3\t4\t< 1e-30\t0.01\tg1,g2\n`,
  ],
])('the results of %s give terms, p-values, counts and genes', async (_, text) => {
  const { terms, names, p, fdr, count, size, genes } = (await read(text)).value;
  expect([terms, names, p, fdr, count, size, genes].map(([first]) => first)).toEqual([
    A,
    'one thing',
    1e-30,
    0.01,
    2,
    9,
    ['g1', 'g2'],
  ]);
});
