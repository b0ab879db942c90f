import { isComment, splitPlain, splitQuoted, type Delimiter } from './cells';

const MOST_LINES_IN_A_CELL = 30;

export type RowVisitor = (cells: string[], line: number) => void;

/** Joins the lines of a cell that a spreadsheet wrote across several; a quote that never closes is text. */
export function rowSplitter(
  delimiter: Delimiter,
  visit: RowVisitor,
  onComment?: (text: string, line: number) => void,
): { push(text: string, line: number): void; end(): void } {
  let open: string[] = [];
  let openLine = 0;
  const giveUp = (): void => {
    const [first, ...rest] = open;
    const line = openLine;
    open = [];
    visit(splitPlain(first, delimiter), line);
    rest.forEach((text, i) => push(text, line + i + 1));
  };
  const push = (text: string, line: number): void => {
    if (open.length === 0) {
      if (isComment(text)) return onComment?.(text, line);
      if (!text.includes('"')) return visit(splitPlain(text, delimiter), line);
      openLine = line;
    }
    open.push(text);
    const cells = splitQuoted(open.join(' '), delimiter);
    // A stray quote must not swallow the records below it.
    const swallows =
      open.length > 1 &&
      delimiter === 'tab' &&
      Array.isArray(cells) &&
      cells.some((cell) => cell.includes('\t'));
    if (cells === 'stray' || swallows || open.length > MOST_LINES_IN_A_CELL) giveUp();
    else if (cells !== 'open') {
      open = [];
      visit(cells, openLine);
    }
  };
  return {
    push,
    end() {
      while (open.length > 0) giveUp();
    },
  };
}
