import { UserError } from '../../../errors';
import type { ExpressionMatrix } from '../../../expression/matrix';
import { indicesBelow } from '../../../indices';
import { numberColumn, textColumn, type Table } from '../../../table';
import { counted, formatCount, listed } from '../../../wording';
import type { Format } from '../../format';
import { LIMITS } from '../../limits';
import { plainValues, PREVIEW_ROWS, type Parsed } from '../../reading';
import { distinctNames, isHeaded, type Layout, type LayoutColumn } from '../../text/layout';
import { labelled } from '../../text/notes';
import type { TextFile } from '../../text/text-file';
import { chooseIdColumn, holdsRowNumbers, likelyIdColumn, warnOfDates, warnOfRepeats } from '../columns';
import { heldBlocks, readMatrixValues } from './matrix-values';

const PREVIEW_SAMPLES = 50;
const MOST_OFFERED = 500;

function isSample(column: LayoutColumn, layout: Layout): boolean {
  const describes =
    isHeaded(column, 'gene', 'id', 'description', 'position') || holdsRowNumbers(column, layout);
  if (describes || column.numeric) return !describes;
  // Without a value in the first rows, a column is a sample with gaps, unless it stands among the descriptions.
  const isEmpty = ({ values }: LayoutColumn): boolean =>
    values.every((value) => /^(na|nan|null)$/i.test(value));
  if (!isEmpty(column)) return false;
  const { columns } = layout;
  const next = columns.slice(columns.indexOf(column) + 1).find((other) => !isEmpty(other));
  return next?.numeric !== false || columns.slice(1, columns.indexOf(column)).some(({ numeric }) => numeric);
}

export function likelySamples(layout: Layout): LayoutColumn[] {
  const id = likelyIdColumn(layout);
  return layout.columns.filter((column) => column !== id && column.numeric && isSample(column, layout));
}

async function transposed(matrix: ExpressionMatrix, file: TextFile): Promise<ExpressionMatrix> {
  const [height, width] = [matrix.sampleNames.length, matrix.rowNames.length];
  if (height * width > LIMITS.heldCells)
    throw new UserError({
      cause: `Only a matrix of up to ${formatCount(LIMITS.heldCells)} values can be turned round.`,
      remedy: 'Save it with a row for each gene.',
    });
  const turned = new Float64Array(height * width);
  for await (const { rows, values } of matrix.blocks(file.task))
    rows.forEach((row, i) => {
      for (let gene = 0; gene < height; gene++) turned[gene * width + row] = values[i * height + gene];
    });
  const block = { rows: indicesBelow(height), values: turned };
  return {
    ...matrix,
    rowNames: matrix.sampleNames,
    otherIds: [],
    sampleNames: distinctNames(matrix.rowNames),
    blocks: heldBlocks([block], width),
  };
}

async function previewOf(matrix: ExpressionMatrix, file: TextFile): Promise<Table> {
  const { rowNames, sampleNames } = matrix;
  const columns = sampleNames.slice(0, PREVIEW_SAMPLES).map((): number[] => []);
  const wanted = new Uint8Array(rowNames.length).fill(1, 0, PREVIEW_ROWS);
  for await (const { rows, values } of matrix.blocks(file.task, wanted))
    rows.forEach((_, row) =>
      columns.forEach((column, i) => column.push(values[row * sampleNames.length + i])),
    );
  return {
    columns: [
      textColumn('id', rowNames.slice(0, PREVIEW_ROWS)),
      ...columns.map((values, i) => numberColumn(sampleNames[i], 'number', values)),
    ],
  };
}

function chooseSamples(file: TextFile, id: LayoutColumn): LayoutColumn[] {
  const { layout, notes } = file;
  const others = layout.columns.filter((column) => column !== id);
  const guess = others.filter((column) => !isSample(column, layout));
  const offered =
    others.length > MOST_OFFERED ? [...new Set([...guess, ...others.slice(0, MOST_OFFERED)])] : others;
  const names = (columns: LayoutColumn[]): string[] => columns.map(({ name }) => name);
  const ignored = new Set(
    notes.chooseMany(
      'ignoredColumns',
      'Columns that are not samples',
      plainValues(names(offered)),
      names(guess),
    ),
  );
  const samples = others.filter(({ name }) => !ignored.has(name));
  if (samples.length === 0)
    throw new UserError({
      cause: 'No column of this file holds numbers, so it has no samples.',
      remedy: 'Check its kind, and what separates its columns.',
    });
  if (ignored.size > 0 && !notes.options.ignoredColumns)
    notes.warn(`Not taken as samples: ${listed([...ignored], 8)}.`, [...ignored]);
  if (!layout.hasHeader) notes.warn('The first row does not seem to name the samples, so they are numbered.');
  return samples;
}

/** Reads the matrix that the file's layout describes; `describe` adds what a dialect knows of the samples. */
export async function readMatrix(
  file: TextFile,
  dialect: string,
  describe: (matrix: ExpressionMatrix) => ExpressionMatrix = (matrix) => matrix,
): Promise<Parsed<'expression'>> {
  const id = chooseIdColumn(file, 'Gene or probe ids');
  const samples = chooseSamples(file, id);
  const [read, nameless] = await readMatrixValues(file, id, samples);
  // UCSC Xena heads its column of genes with "sample", so the shape has to agree.
  const seemsTurned = isHeaded(id, 'sample') && samples.length > read.rowNames.length;
  const rows = file.notes.choose(
    'rows',
    'Each row is',
    labelled({ genes: 'A gene', samples: 'A sample (transpose)' }),
    seemsTurned ? 'samples' : 'genes',
  );
  const value = rows === 'samples' ? await transposed(read, file) : describe(read);
  const [height, width] = [value.rowNames.length, value.sampleNames.length];
  if (file.notes.options.rows === undefined) {
    if (rows === 'samples')
      file.notes.warn(`The rows were taken as samples, because the first column is “${id.name}”.`);
    else if (width > 200 && width > height * 2)
      file.notes.warn(
        `This has ${counted(width, 'column')} but only ${counted(height, 'row')}. If the rows are samples, transpose it.`,
      );
  }
  warnOfRepeats(file, value.rowNames, 'Such rows count as probes of one gene.');
  warnOfDates(file, value.rowNames);
  return {
    dialect,
    value,
    summary: {
      rows: rows === 'genes' ? height + nameless : height,
      samples: width,
      missing: value.missingCells,
    },
    preview: await previewOf(value, file),
  };
}

/** featureCounts names its columns by the paths of the alignments. */
function withShortNames(matrix: ExpressionMatrix): ExpressionMatrix {
  const short = matrix.sampleNames.map((path) => path.replace(/^.*[\\/]|\.[bs]am$/g, ''));
  return new Set(short).size === short.length ? { ...matrix, sampleNames: short } : matrix;
}

export const matrix: Format<'expression'> = {
  kind: 'expression',
  general: true,
  recognises({ layout }) {
    const samples = likelySamples(layout).length;
    return samples >= 3 || (samples === 2 && layout.columns.length <= 4);
  },
  read(file) {
    const keys = file.useLayout().columns.map(({ key }) => key);
    return keys.slice(0, 6).join() === 'geneid,chr,start,end,strand,length'
      ? readMatrix(file, 'featureCounts', withShortNames)
      : readMatrix(file, 'matrix');
  },
};
