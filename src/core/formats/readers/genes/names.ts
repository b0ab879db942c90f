import { UserError } from '../../../errors';
import { withSemicolons } from '../../../genes/name-table';
import { textColumn } from '../../../table';
import type { Format } from '../../format';
import { PREVIEW_ROWS, type Parsed } from '../../reading';
import { isBlank } from '../../text/cells';
import { share } from '../../text/layout';
import type { TextFile } from '../../text/text-file';
import { chooseColumn, holdsRowNumbers, holdsWords, readRecords, warnOfDates } from '../columns';

const PROBE_ID = /_(at|st)$|^A_\d+_P\d|^ILMN_\d|^AFFX-/;

function parsedNames(
  file: TextFile,
  dialect: string,
  rows: number,
  columns: { name: string; values: string[] }[],
): Parsed<'names' | 'probes'> {
  if (columns.length < 2)
    throw new UserError({
      cause: 'This file has only one column, and names need two.',
      remedy: 'Check its kind, and what separates its columns.',
    });
  warnOfDates(
    file,
    columns.slice(0, 2).flatMap(({ values }) => values),
  );
  return {
    dialect,
    value: { columns },
    summary: { rows },
    preview: { columns: columns.map(({ name, values }) => textColumn(name, values.slice(0, PREVIEW_ROWS))) },
  };
}

async function readNames(
  file: TextFile,
  dialect: string,
  areLoci: boolean,
): Promise<Parsed<'names' | 'probes'>> {
  const layout = file.useLayout();
  const columns = layout.columns.filter((column) => !holdsRowNumbers(column, layout));
  const id = chooseColumn(
    file,
    'idColumn',
    areLoci ? 'Probe ids' : 'Ids',
    columns.find(({ values }) => values.length > 0) ?? columns[0],
  );
  const { records, nameless } = await readRecords(file, id);
  const ids = {
    name: layout.hasHeader ? id.name : areLoci ? 'probe' : 'id',
    values: records.map((cells) => cells[id.index]),
  };
  const cleaned = (cell = ''): string => (isBlank(cell) ? '' : withSemicolons(cell));
  if (layout.delimiter === 'space' && !layout.hasHeader && id.index === 0)
    return parsedNames(file, dialect, records.length + nameless.length, [
      ids,
      { name: 'name', values: records.map((cells) => cleaned(cells.slice(1).join(' '))) },
    ]);
  let others = columns.filter((column) => column !== id);
  if (areLoci && others.length > 1) {
    const guess = others.find(({ key }) => /^(locus|loci|genesymbol|symbol|gene)$/.test(key)) ?? others[0];
    others = [chooseColumn(file, 'genesColumn', 'Genes', guess)];
  }
  const isNameless = !layout.hasHeader && others.length === 1;
  return parsedNames(file, dialect, records.length + nameless.length, [
    ids,
    ...others.map(({ name, index }) => ({
      name: isNameless ? (areLoci ? 'genes' : 'name') : name,
      values: records.map((cells) => cleaned(cells[index])),
    })),
  ]);
}

export const probes: Format<'names' | 'probes'> = {
  kind: 'probes',
  general: true,
  recognises({ layout: { columns } }) {
    if (
      columns.length < 2 ||
      (columns.length === 2 &&
        holdsWords(columns[1]) &&
        !columns[1].values.some((value) => value.includes('///')))
    )
      return false;
    return (
      /probe|arrayelement/.test(columns[0].key) ||
      share(columns[0].values, (value) => PROBE_ID.test(value)) > 0.5
    );
  },
  read: (file) => readNames(file, 'probes and their genes', true),
};

export const names: Format<'names' | 'probes'> = {
  kind: 'names',
  general: true,
  recognises({ layout: { columns, rows, delimiter } }) {
    // Prose has spaces too, but its lines begin with plain words.
    const isProse =
      delimiter === 'space' &&
      share(columns[0]?.values ?? [], (value) => /^[A-Za-z]?[a-z]*[,.]?$/.test(value)) > 0.6;
    return columns.length > 1 && rows.length > 0 && !isProse;
  },
  read: (file) => readNames(file, 'ids and names', false),
};
