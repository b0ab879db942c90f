import { listed } from '../../../wording';
import { numbersIn, type LayoutColumn } from '../../text/layout';
import { ROLES, type Role } from '../../text/role-words';
import type { TextFile } from '../../text/text-file';
import { chooseOptionalColumn } from '../columns';
import type { Dialect } from '../dialect';
import type { Comparison } from './comparisons';
import { mayHoldNumbers, ranked, roleColumns, unnamedRoles, wordsOf, type Roles } from './deg-roles';

const ROLE_TITLES: Record<Role, string> = {
  p: 'Raw p-value',
  adjustedP: 'Adjusted p-value',
  foldChange: 'Fold change',
  statistic: 'Statistic or other score',
};

export const isStated = ({ notes }: TextFile, role: Role): boolean =>
  notes.options[`${role}Column`] !== undefined;

export function likelyRoles({ notes }: TextFile, { named }: Comparison): Roles {
  // A heading such as "A_t" counts as the statistic only if the `comparison` option is set. Projects and scripts
  // without it must keep their ranking.
  const usable = named.filter(
    ({ role, isPlain }) => isPlain || role !== 'statistic' || notes.options.comparison !== undefined,
  );
  return Object.fromEntries(ROLES.map((role) => [role, ranked(usable, role)[0]]));
}

/** The comparisons to read: all, the one that the user chose or took a column of, or the first. */
export function chooseComparisons(file: TextFile, all: Comparison[]): Comparison[] {
  const { notes } = file;
  if (all.length < 2) return all;
  const stated = ROLES.map((role) => notes.options[`${role}Column`]);
  const ofColumn = all.find(({ named }) => named.some(({ column }) => stated.includes(column.name)));
  const names = all.map(({ name }) => name);
  const values = [
    { value: '', label: 'All of them' },
    ...names.map((name) => ({ value: name, label: name })),
  ];
  if (ofColumn) notes.options.comparison ||= ofColumn.name;
  if (notes.options.comparison === undefined)
    notes.warn(
      `This table holds ${all.length} comparisons side by side, and only “${names[0]}” was read.`,
      names,
    );
  const chosen = notes.choose('comparison', 'Comparison', values, names[0]);
  return chosen ? all.filter(({ name }) => name === chosen) : all;
}

/** Raw p-values span many powers of ten. Adjusted ones do too, but have ties. */
function checkUnnamedP({ notes, layout }: TextFile, column: LayoutColumn): void {
  const message = `“${column.name}” has no name. Its values lie between 0 and 1, so it was taken as a raw p-value.`;
  const values = numbersIn(column, layout).filter((value) => value > 0);
  if (values.length > 100 && Math.min(...values) < 1e-6 && new Set(values).size > values.length * 0.95)
    return notes.warn(message);
  notes.doubt(
    message,
    { label: 'It is an adjusted p-value', options: { pColumn: '', adjustedPColumn: column.name } },
    { label: 'It is a score', options: { pColumn: '', statisticColumn: column.name } },
  );
}

/** The columns of one comparison, or of a table whose headings name none, as the user has them. */
export function chooseRoles(file: TextFile, id: LayoutColumn, comparison: Comparison | undefined): Roles {
  const { layout, notes } = file;
  const guess = comparison ? likelyRoles(file, comparison) : unnamedRoles(layout, id);
  const offered = layout.columns.filter(
    (column) => column !== id && (mayHoldNumbers(column) || Object.values(guess).includes(column)),
  );
  const roles: Roles = Object.fromEntries(
    ROLES.map((role) => [
      role,
      chooseOptionalColumn(file, `${role}Column`, ROLE_TITLES[role], offered, guess[role]),
    ]),
  );
  if (roles.p && !roles.p.key && !isStated(file, 'p')) checkUnnamedP(file, roles.p);
  if (!ROLES.some((role) => isStated(file, role) || roles[role]) && offered.length > 1)
    notes.doubt('No heading says which column holds p-values or fold changes. Choose them below.');
  for (const role of ['p', 'adjustedP', 'foldChange'] as const) {
    const [first, ...others] = ranked(comparison?.named.filter(({ logFactor }) => !logFactor) ?? [], role);
    if (others.length > 0 && !isStated(file, 'p') && !isStated(file, 'adjustedP') && first === roles[role])
      notes.warn(`“${first.name}” is used, and not ${listed(others.map(({ name }) => `“${name}”`))}.`);
  }
  return roles;
}

/** A column that has a role by its heading, but not the values for it, is never passed over in silence. */
export function checkUnused(file: TextFile, all: Comparison[], taken: Roles[], dialect?: Dialect): void {
  const { layout, notes } = file;
  const usable = new Set(roleColumns(layout, dialect).map(({ column }) => column));
  const placed = new Set(all.flatMap(({ named }) => named.map(({ column }) => column)));
  for (const { column, role } of roleColumns(layout, dialect))
    if (
      role !== 'statistic' &&
      !placed.has(column) &&
      !isStated(file, role) &&
      taken.every((roles) => !roles[role])
    )
      notes.doubt(
        `“${column.name}” is not used, since its heading does not say which comparison it belongs to.`,
        {
          label: `Use “${column.name}”`,
          options: { [`${role}Column`]: column.name },
        },
      );
  for (const column of layout.columns) {
    const words = !usable.has(column) && column.values.length > 0 ? wordsOf(column, dialect) : undefined;
    const isOfTest =
      words?.label && words.role !== 'statistic' && all.some(({ named }) => named[0].label === words.label);
    if (
      !words ||
      !(words.isPlain || isOfTest) ||
      column.key.length < 2 ||
      taken.some((roles) => Object.values(roles).includes(column))
    )
      continue;
    const odd = column.values.find((cell) => {
      const value = file.numberIfAny(cell);
      return value === undefined || (column.numeric && (value < 0 || value > 1));
    });
    const message = `“${column.name}” is not used as the ${ROLE_TITLES[words.role].toLowerCase()}, since it holds “${(odd ?? column.values[0]).slice(0, 40)}”.`;
    const isNeeded =
      words.role !== 'statistic' && !isStated(file, words.role) && taken.some((roles) => !roles[words.role]);
    if (isNeeded) notes.doubt(message);
    else notes.warn(message);
  }
}
