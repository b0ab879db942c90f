import { lociOf } from '../../genes/loci';
import { isNumber, splitLine, type Delimiter } from './cells';

const SAMPLE_CHARS = 20_000;

/** How many of the lines a delimiter splits at all, and how many into the commonest number of cells. */
function fit(lines: string[], delimiter: Delimiter): { split: number; even: number } {
  const counts = new Map<number, number>();
  let split = 0;
  for (const line of lines) {
    const width = splitLine(line, delimiter).length;
    if (width < 2) continue;
    split++;
    counts.set(width, (counts.get(width) ?? 0) + 1);
  }
  return { split: split / lines.length, even: Math.max(0, ...counts.values()) / lines.length };
}

/** Whether the commas and semicolons of a line all stand inside numbers, quotes or runs of term ids. */
function partsAtSpaces(line: string): boolean {
  const words = line
    .replace(/"[^"]*"(?=\s|$)/g, 'q')
    .trim()
    .split(/ +/);
  const isClean = (word: string): boolean =>
    !/[,;]/.test(word) || isNumber(word) || /^([A-Za-z]+:\d+([,;]|$))+$/.test(word);
  return words.length > 1 && words.every(isClean);
}

export function detectDelimiter(allLines: string[]): Delimiter {
  let chars = 0;
  const lines = allLines.filter((line, i) => (chars += line.length) < SAMPLE_CHARS || i < 12);
  if (lines.filter((line) => line.includes('\t')).length >= lines.length * 0.4) return 'tab';
  // The semicolon of PIP2;1 parts nothing.
  if (!lines.some((line) => /[, \t]|;$|^;/.test(line) || lociOf(line).length > 1)) return 'tab';
  if (lines.filter(partsAtSpaces).length > lines.length * 0.8) return 'space';
  const [comma, semicolon] = [fit(lines, 'comma'), fit(lines, 'semicolon')];
  if (semicolon.split > 0.5 && (semicolon.even >= comma.even || semicolon.split > comma.split))
    return 'semicolon';
  if (comma.split > 0.5) return 'comma';
  return fit(lines, 'space').split > 0.6 ? 'space' : 'tab';
}
