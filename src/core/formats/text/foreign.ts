import { UserError } from '../../errors';

const FROM_R = 'In R, load it and save the table with write.table(x, "table.tsv", sep = "\\t").';
const AS_XLSX = 'Open it in a spreadsheet program and save it as .xlsx or as tab-delimited text.';
const AS_OBO = 'Download the same ontology as .obo, from geneontology.org or obofoundry.org.';
const AS_TABLE = 'Export the table as tab-delimited text from the program that made it.';
const UNPACK = 'Unpack it first; gzip, zip and tar.gz are read as they are.';

/** Files that people try, by their first bytes (as Latin-1), with the way to a readable one. */
const FOREIGN: [start: RegExp | string, what: string, remedy: string][] = [
  ['\xd0\xcf\x11\xe0', 'an old Excel workbook (.xls), or one with a password', AS_XLSX],
  [/^PK[^]{28}mimetypeapplication\/vnd\.oasis/, 'an OpenDocument file (.ods)', AS_XLSX],
  ['X\n\0\0\0', 'an R object (.rds)', FROM_R],
  [/^RD[XAB][23]\n/, 'an R workspace (.RData)', FROM_R],
  ['\x89HDF', 'an HDF5 file (.h5, .h5ad or .loom)', AS_TABLE],
  ['PAR1\x15', 'a Parquet file', AS_TABLE],
  ['SQLite format', 'an SQLite database', AS_TABLE],
  ['%%MatrixMarket', 'a sparse Matrix Market file (.mtx), which has no gene names', AS_TABLE],
  ['%PDF', 'a PDF document', 'Use the table behind it, or paste the genes.'],
  ['{\\rtf', 'a rich text document (.rtf)', 'Save it as plain text, or paste the genes.'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, 'a picture', 'Use the table behind it.'],
  [/^BZh\d1AY/, 'packed with bzip2', UNPACK],
  ['\xfd7zXZ', 'packed with xz', UNPACK],
  ['7z\xbc\xaf', 'a 7-Zip archive', UNPACK],
  ['Rar!\x1a', 'a RAR archive', UNPACK],
  ['\x28\xb5\x2f\xfd', 'packed with Zstandard', UNPACK],
  ['BAM\x01', 'a BAM file of reads', 'Count the reads for each gene first, as featureCounts does.'],
  [/^@\S.*\r?\n[ACGTN]{20,}\r?\n/, 'a FASTQ file of reads', 'Map and count the reads first.'],
  [
    /^>\S.*\r?\n[A-Za-z*]{20,}\r?\n/,
    'a FASTA file of sequences',
    'Annotate them first, as eggNOG-mapper does.',
  ],
  [/^\W*(<\?xml[^]*(owl#|<rdf:RDF|<Ontology)|@prefix |Prefix\()/, 'an OWL ontology', AS_OBO],
  [/^\s*\{\s*"graphs"/, 'an ontology in JSON', AS_OBO],
  [/^\W*<(!doctype html|html)/i, 'a web page', 'The download may have failed: save the linked file itself.'],
  [/^\W*<\?xml/, 'an XML file', AS_TABLE],
  [/^\s*(\[\s*)?\{\s*"[^"]*"\s*:/, 'a JSON file', AS_TABLE],
  ['version https://git-lfs', 'a Git LFS pointer, not the data', 'Download the raw file.'],
];

export function refuseForeign(start: string): void {
  const found = FOREIGN.find(([sign]) =>
    typeof sign === 'string' ? start.startsWith(sign) : sign.test(start),
  );
  if (found)
    throw new UserError({ cause: `This is ${found[1]}, which GeneTrawl cannot read.`, remedy: found[2] });
}
