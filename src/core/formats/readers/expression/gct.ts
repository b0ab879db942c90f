import { counted } from '../../../wording';
import type { Format } from '../../format';
import { splitLine } from '../../text/cells';
import { detectDelimiter } from '../../text/delimiter';
import { detectLayout } from '../../text/layout';
import { readMatrix } from './matrix';

const VERSION = /^"?#(1[.,][23])"?[\s,;"]*$/;

/** Line 2 counts rows and samples and, in version 1.3, the columns and rows that describe them. */
export const gct: Format<'expression'> = {
  kind: 'expression',
  recognises: ({ head }) => VERSION.test(head[0]) && /^"?\d+\W+\d/.test(head[1] ?? ''),
  async read(file) {
    const { head, notes } = file;
    const [rows, , rowFields = 1, sampleFields = 0] = (head[1].match(/\d+/g) ?? []).map(Number);
    const delimiter = notes.options.delimiter ?? detectDelimiter(head.slice(2));
    const table = head.map((line, i) => (i < 2 || (i > 2 && i <= 2 + sampleFields) ? '' : line));
    const { columns } = file.useLayout(detectLayout(table, { header: 'yes', ...notes.options, delimiter }));
    notes.options.idColumn ??= columns[0].name;
    notes.options.ignoredColumns ??= columns.slice(0, 1 + rowFields).map(({ name }) => name);
    const indexOf = new Map(columns.map(({ name, index }) => [name, index]));
    const fields = head.slice(3, 3 + sampleFields).map((line) => splitLine(line, delimiter));
    const parsed = await readMatrix(
      file,
      { name: `GCT ${VERSION.exec(head[0])?.[1]}`, kind: 'expression' },
      (matrix) => {
        const samples = matrix.sampleNames;
        const described = fields.map((cells) => ({
          name: cells[0],
          values: samples.map((name) => cells[indexOf.get(name) ?? -1] ?? ''),
        }));
        return described.length > 0 ? { ...matrix, sampleTable: { samples, columns: described } } : matrix;
      },
    );
    if (parsed.summary.rows !== rows && notes.options.rows !== 'samples')
      notes.warn(
        `Line 2 announces ${counted(rows, 'row')}, but the file has ${parsed.summary.rows}. It may be truncated.`,
      );
    return parsed;
  },
};
