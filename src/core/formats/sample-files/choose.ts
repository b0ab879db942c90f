import { UserError } from '../../errors';
import type { Task } from '../../task';
import { readHead, readOneFile } from '../read-one';
import type { Reading } from '../reading';
import { textSource, type ByteSource } from '../source';

// What STAR, featureCounts, RSEM, salmon and kallisto write beside a sample's counts.
const BY_PRODUCT =
  /(^|\/)(aux_info|aux|libParams|logs|_STAR\w+|[^/]*\.stat)\/|(Log(\.final|\.progress|\.std)?\.out|SJ\.out\.tab|\.summary|\.json|\.h5|\.log|\.ba[mi]|\.sam|\.cram)$/;

export const isByProduct = (path: string): boolean => BY_PRODUCT.test(path);

// Smaller whole numbers beside genes are clusters or flags.
const LEAST_TOP_COUNT = 20;

/** Whether a file holds one sample's values, judged by its first lines. */
async function holdsOneSample(source: ByteSource, task: Task): Promise<boolean> {
  if (isByProduct(source.name)) return false;
  try {
    const { lines, columns } = await readHead(source, task);
    const head = textSource(source.name, lines.join('\n'));
    const reading = await readOneFile(head, {}, task).catch(() => undefined);
    if (reading?.kind === 'expression') return reading.value.sampleNames.length === 1;
    if (columns.length !== 2 || !/^$|count|reads/i.test(columns[1])) return false;
    // Ids and whole numbers under no telling heading, as GEO's supplements have them.
    const { value, preview } = (await readOneFile(
      head,
      { kind: 'expression' },
      task,
    )) as Reading<'expression'>;
    const isWhole = Array.from(preview.columns[1].values as ArrayLike<number>).every(Number.isInteger);
    return reading?.kind !== 'samples' && isWhole && value.range[0] >= 0 && value.range[1] >= LEAST_TOP_COUNT;
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}

/** RSEM and salmon write a sample twice, by genes and by transcripts: these are the paths of the second kind. */
function transcriptTwins(paths: readonly string[]): Set<string> {
  const all = new Set(paths);
  const ofGenes = (path: string): string =>
    path.replace('.isoforms.results', '.genes.results').replace(/quant\.sf(?=(\.gz)?$)/, 'quant.genes.sf');
  return new Set(paths.filter((path) => ofGenes(path) !== path && all.has(ofGenes(path))));
}
/** The places of some files, by what they are to a study. */
export interface Sorted {
  /** At least two, or none. */
  samples: number[];
  /** Neither a sample nor what a tool writes beside one, such as a sample table. */
  others: number[];
}

/** Finds the files of one sample each among those that came together. */
export async function sortFiles(
  sources: AsyncIterable<ByteSource> | Iterable<ByteSource>,
  task: Task,
): Promise<Sorted> {
  const files: { path: string; isSample: boolean }[] = [];
  for await (const source of sources)
    files.push({ path: source.name, isSample: await holdsOneSample(source, task) });
  const twins = transcriptTwins(files.filter(({ isSample }) => isSample).map(({ path }) => path));
  const places = [...files.keys()];
  const samples = places.filter((i) => files[i].isSample && !twins.has(files[i].path));
  return samples.length < 2
    ? { samples: [], others: places }
    : { samples, others: places.filter((i) => !files[i].isSample && !isByProduct(files[i].path)) };
}
