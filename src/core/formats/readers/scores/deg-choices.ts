import { listed } from '../../../wording';
import { isHeaded, type LayoutColumn } from '../../text/layout';
import type { TextFile } from '../../text/text-file';
import { chooseOptionalColumn, holdsIntegers } from '../columns';
import { dialectOf, mayHoldNumbers, namedRoles, unnamedRoles, type Roles } from './deg-roles';

export function chooseRoles(file: TextFile, id: LayoutColumn): Roles {
  const { layout, notes } = file;
  const named = namedRoles(layout);
  const guess: Roles = Object.values(named).flat().length
    ? {
        p: named.p[0],
        adjustedP: named.adjustedP[0],
        foldChange: named.foldChange[0],
        statistic: named.statistic[0],
      }
    : unnamedRoles(layout, id);
  const offered = layout.columns.filter(
    (column) => column !== id && (mayHoldNumbers(column) || Object.values(guess).includes(column)),
  );
  const roles = {
    p: chooseOptionalColumn(file, 'pColumn', 'Raw p-value', offered, guess.p),
    adjustedP: chooseOptionalColumn(file, 'adjustedPColumn', 'Adjusted p-value', offered, guess.adjustedP),
    foldChange: chooseOptionalColumn(file, 'foldChangeColumn', 'Fold change', offered, guess.foldChange),
    statistic: chooseOptionalColumn(
      file,
      'statisticColumn',
      'Statistic or other score',
      offered,
      guess.statistic,
    ),
  };
  if (roles.p && !roles.p.key && notes.options.pColumn === undefined)
    notes.warn(
      `“${roles.p.name}” has no name. Its values lie between 0 and 1, so it was taken as a raw p-value.`,
    );
  if (dialectOf(layout) === 'NOISeq')
    notes.warn(
      'NOISeq’s “prob” is no p-value: higher is surer. To select genes by it, add a condition on that column.',
    );
  const rivals = [named.p, named.adjustedP, named.foldChange].filter((columns) => columns.length > 1);
  if (notes.options.pColumn === undefined && notes.options.adjustedPColumn === undefined)
    for (const [first, ...others] of rivals)
      notes.warn(
        `“${first.name}” is used, and not ${listed(others.map(({ name }) => `“${name}”`))}. Check that it is the comparison that you want.`,
      );
  return roles;
}

/** The comparison or cluster of each record, where one table holds several. */
export function groupsOf(file: TextFile, id: LayoutColumn, records: string[][]): string[] | undefined {
  const { columns } = file.layout;
  const [a, b] = [/^sample[1a]$/, /^sample[2b]$/].map((key) =>
    columns.find((column) => key.test(column.key) && !column.numeric),
  );
  const guess = columns.find((column) => column !== id && isHeaded(column, 'group')) ?? (b && a);
  const offered = columns.filter((column) => column !== id && (!column.numeric || holdsIntegers(column)));
  const column = chooseOptionalColumn(
    file,
    'groupColumn',
    'Split into comparisons or clusters by',
    offered,
    guess,
  );
  if (!column) return undefined;
  // Cuffdiff divides its second sample by its first; Trinity, A by B.
  const sides = column === a && b ? (a.key === 'sample1' ? [b, a] : [a, b]) : [column];
  const prefix = column.numeric ? `${column.name} ` : '';
  const groups = records.map((cells) => prefix + sides.map(({ index }) => cells[index]).join(' vs '));
  return groups.some((group) => group !== groups[0]) ? groups : undefined;
}
