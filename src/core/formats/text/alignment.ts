import { isMissing, isNumber } from './cells';
import { headingKey, HEADINGS } from './headings';
import { roleWords } from './role-words';

const JUDGED = { rows: 30, columns: 40 };

/** How badly headings fit the cells below them, if the first stands over column `shift`. */
function misfit(header: string[], body: string[][], shift: number): number {
  const misfits = header.slice(0, JUDGED.columns).map((name, i) => {
    const cells = body.map((row) => row[i + shift] ?? '').filter((cell) => !isMissing(cell));
    const numbers = cells.filter(isNumber);
    const isNumeric = numbers.length * 2 > cells.length;
    const key = headingKey(name);
    if (cells.length === 0) return 0;
    if (/entrez/.test(key)) return Number(!isNumeric);
    const isId = HEADINGS.gene.test(key) || HEADINGS.id.test(key);
    if (isId && cells.length > 5 && new Set(cells).size * 3 < cells.length && key !== 'feature') return 1;
    if (isId || HEADINGS.description.test(key))
      return isNumeric ? (numbers.every((cell) => /^\d+$/.test(cell)) ? 0.5 : 1) : 0;
    const words = roleWords(name);
    if (!words?.isPlain && !/^(basemean|aveexpr|logcpm)$/.test(key)) return 0;
    const isP = (words?.role === 'p' || words?.role === 'adjustedP') && !words.logFactor;
    return Number(!isNumeric || (isP && numbers.some((cell) => Number(cell) > 1 || Number(cell) < 0)));
  });
  return misfits.reduce((sum, each) => sum + each, 0);
}

/** Whether a name is built like one of the others, as the names of samples are. */
function isAlike([first, ...others]: string[]): boolean {
  const shape = (name: string): string => name.replace(/[A-Za-z]+/g, 'a').replace(/\d+/g, '1');
  return others.some(
    (name) => shape(name) === shape(first) && (/\d/.test(first) || Math.abs(name.length - first.length) < 2),
  );
}

/**
 * A header that is one name short lacks either the first, as in R's write.table, or the last, as where a column
 * was added by hand. What the headings say of their cells decides.
 */
export function aligned(header: string[], body: string[][]): [header: string[], isGuessed: boolean] {
  const lastFilled = (cells: string[]): number => cells.findLastIndex(Boolean) + 1;
  const names = header.slice(0, lastFilled(header));
  const longer = body.filter((cells) => lastFilled(cells) === names.length + 1).length;
  const isShort =
    longer > body.length / 2 || (longer > 0 && body.every((cells) => cells.length === header.length + 1));
  if (!isShort || header[0] === '') return [header, false];
  // R's row names are no measurements.
  const firsts = body.map(([first]) => first);
  const areMeasured =
    firsts.filter((cell) => isNumber(cell) && !/^\d+(\.\d\d?)?$/.test(cell)).length * 2 > firsts.length;
  if (areMeasured) return [[...names, ''], false];
  const [asWritten, shifted] = [0, 1].map((shift) => misfit(names, body.slice(0, JUDGED.rows), shift));
  // R writes no separator after the last name; a spreadsheet does, whichever name is missing.
  const isPadded = header.length > names.length;
  if (asWritten < shifted) return [[...names, ''], !isPadded && shifted - asWritten < 1];
  return [
    ['', ...names],
    isPadded &&
      asWritten === shifted &&
      (!isAlike(names) || firsts.every(isNumber) || new Set(firsts).size < firsts.length),
  ];
}
