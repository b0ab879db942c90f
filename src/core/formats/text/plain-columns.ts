import { NumberList } from '../../number-list';
import { ByteDictionary } from './byte-dictionary';
import { DELIMITER_SIGNS } from './cells';
import { linesOf, NEWLINE } from './lines';
import type { TextFile } from './text-file';

/** Row i holds `labels[codes[i]]`. */
export interface Coded {
  labels: string[];
  codes: Uint32Array;
}

interface Collector {
  cells: ByteDictionary;
  codes: NumberList;
}

const [BANG, QUOTE, HASH, BACKTICK] = [33, 34, 35, 96];

/** False at the first line that may be a comment, has a quote, or has not one cell for each collector. */
function collect(
  bytes: Uint8Array,
  from: number,
  delimiter: number,
  row: (Collector | undefined)[],
): boolean {
  for (let at = from; at < bytes.length;) {
    const first = bytes[at];
    if (first === NEWLINE) {
      at++;
      continue;
    }
    if (first === BANG || first === HASH || first === BACKTICK) return false;
    for (let column = 0; column < row.length; column++) {
      const start = at;
      let sign = bytes[at];
      while (sign !== delimiter && sign !== NEWLINE && sign !== QUOTE) sign = bytes[++at];
      if (sign !== (column === row.length - 1 ? NEWLINE : delimiter)) return false;
      const collector = row[column];
      if (collector) collector.codes.push(collector.cells.codeOf(bytes, start, at));
      at++;
    }
  }
  return true;
}

/** Cells that neither trimming nor decoding would make equal to others. */
const isPlain = (labels: string): boolean => !/[^\n -~]|^ | $/m.test(labels);

/**
 * Some columns of a table as numbers, without a string for each cell, which is several times as fast as its `rows`.
 * Undefined where any line needs the care that `rows` takes.
 */
export async function plainColumns(
  file: TextFile,
  indices: number[],
  mostRows: number,
): Promise<Coded[] | undefined> {
  const { delimiter, width, firstLine } = file.layout;
  if (delimiter === 'space' || delimiter === 'none') return undefined;
  const wanted = indices.map(() => ({ cells: new ByteDictionary(15), codes: new NumberList(1 << 19) }));
  const row = Array.from(
    { length: width },
    (_, index): Collector | undefined => wanted[indices.indexOf(index)],
  );
  let line = 1;
  for await (const bytes of file.blocks()) {
    let start = 0;
    for (; line < firstLine && start < bytes.length; line++) start = bytes.indexOf(NEWLINE, start) + 1;
    if (!collect(bytes, start, DELIMITER_SIGNS[delimiter].charCodeAt(0), row)) return undefined;
    if (wanted[0].codes.length > mostRows) return undefined;
  }
  const texts = wanted.map(({ cells }) =>
    new TextDecoder('utf-8', { ignoreBOM: true }).decode(cells.bytes()),
  );
  if (!texts.every(isPlain)) return undefined;
  return texts.map((text, i) => ({ labels: linesOf(text), codes: wanted[i].codes.finish() }));
}
