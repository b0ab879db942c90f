import { isNumber } from './cells';
import { TERM_ID } from './headings';
import { share } from './layout';

const NAME =
  /legend|read.?me|contents|caption|^(notes?|index|key|info(rmation)?|descriptions?|about|overview|title|cover)$/i;
const MOST_LINES = 80;

/** Whether a sheet explains the workbook's other sheets, and holds no data of its own. */
export function isLegend(name: string, text: string): boolean {
  const lines = text.split('\n', MOST_LINES + 1);
  if (lines.length > MOST_LINES) return false;
  const rows = lines.map((line) => line.split('\t').filter(Boolean)).filter((cells) => cells.length > 0);
  const isProse = (cell: string): boolean => /(\p{L}\S*\s+){3}\S/u.test(cell);
  if (share(rows.flat(), isNumber) > 0.2 || TERM_ID.test(text)) return false;
  if (NAME.test(name)) return rows.some((cells) => cells.some((cell) => cell.includes(' ')));
  const explains = ([first]: string[]): boolean =>
    isProse(first) || /^(supp\w*\.? )?(table|sheet|tab|column)s?\b|^(log2?F|p.?val|p.?adj|FDR$)/i.test(first);
  return (
    share(rows, explains) > 0.5 ||
    (rows.length > 2 && share(rows, explains) > 0.2 && share(rows, (cells) => cells.some(isProse)) > 0.5)
  );
}
