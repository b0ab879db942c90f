import { UserError } from '../../../errors';
import { textColumn } from '../../../table';
import type { Format } from '../../format';
import { PREVIEW_ROWS } from '../../reading';
import { isBlank } from '../../text/cells';
import { distinctShare, isHeaded } from '../../text/layout';
import { chooseColumn, holdsRowNumbers, likelyIdColumn, readRecords, warnOfRepeats } from '../columns';

export const samples: Format<'samples'> = {
  kind: 'samples',
  general: true,
  recognises({ layout: { columns, rows } }) {
    const numbers = columns.filter(({ numeric }) => numeric).length;
    if (
      columns.length < 2 ||
      (numbers > 2 && numbers >= columns.length * 0.7) ||
      columns.some((column) => isHeaded(column, 'gene'))
    )
      return false;
    const hasGroups = columns.some(
      (column) => isHeaded(column, 'condition') || (column.key === 'group' && rows.length < 200),
    );
    return (
      columns.some((column) => isHeaded(column, 'sample') && distinctShare(column) > 0.5) ||
      (hasGroups && distinctShare(columns[0]) === 1)
    );
  },
  async read(file) {
    const layout = file.useLayout();
    const id = chooseColumn(
      file,
      'idColumn',
      'Sample names',
      layout.columns.find((column) => isHeaded(column, 'sample')) ?? likelyIdColumn(layout),
    );
    const others = layout.columns.filter((column) => column !== id && !holdsRowNumbers(column, layout));
    if (others.length === 0)
      throw new UserError({
        cause: 'This table names samples, but no groups.',
        remedy: 'Add a column with each sample’s group.',
      });
    const { records } = await readRecords(file, id);
    const names = records.map((cells) => cells[id.index]);
    warnOfRepeats(file, names, 'Give each sample one row.');
    const columns = others.map(({ name, index }) => ({
      name,
      values: records.map((cells) => (isBlank(cells[index] ?? '') ? '' : cells[index])),
    }));
    return {
      dialect: 'samples and their groups',
      value: { samples: names, columns },
      summary: { samples: names.length, columns: columns.length },
      preview: {
        columns: [{ name: id.name, values: names }, ...columns].map(({ name, values }) =>
          textColumn(name, values.slice(0, PREVIEW_ROWS)),
        ),
      },
    };
  },
};
