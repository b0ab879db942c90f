import { listed } from '../../../wording';
import {
  distinctNames,
  distinctShare,
  holdsIntegers,
  isHeaded,
  type Layout,
  type LayoutColumn,
} from '../../text/layout';
import { labelWithout, ROLES } from '../../text/role-words';
import { holdsWords } from '../columns';
import type { Dialect } from '../dialect';
import { isP, labelWords, roleColumns, type RoleColumn } from './deg-roles';

/** The columns of one test, in a table that may have several side by side. */
export interface Comparison {
  name: string;
  named: RoleColumn[];
  /** Where each comparison lists the genes in an order of its own. */
  id?: LayoutColumn;
}

type Group = RoleColumn[];

const rolesIn = (group: Group): number => new Set(group.map(({ role }) => role)).size;
const hasFold = (group: Group): boolean => group.some(({ role }) => role === 'foldChange');
const start = (group: Group): number => Math.min(...group.map(({ column }) => column.index));
const end = (group: Group): number => Math.max(...group.map(({ column }) => column.index));
const quoted = (group: Group): string => listed(group.map(({ column }) => `“${column.name}”`));

function byLabel(named: RoleColumn[]): Group[] {
  const same = new Map<string, Group>();
  for (const each of named) {
    const key = each.label.toLowerCase().replace(/[^\p{L}\d+]+/gu, ' ');
    same.set(key, [...(same.get(key) ?? []), each]);
  }
  const groups: Group[] = [];
  for (const group of same.values()) {
    const twin = groups.find(
      (other) =>
        labelWords(other[0].label) === labelWords(group[0].label) &&
        rolesIn([...other, ...group]) === rolesIn(other) + rolesIn(group),
    );
    if (twin) twin.push(...group);
    else groups.push(group);
  }
  return groups;
}

/** A new comparison starts where a role comes again. */
function byPlace(named: RoleColumn[]): Group[] {
  const groups: Group[] = [];
  for (const each of named) {
    const last = groups.at(-1);
    if (last && !last.some(({ role }) => role === each.role)) last.push(each);
    else groups.push([each]);
  }
  return groups;
}

/**
 * Groups the columns by the comparison that they belong to. If that grouping is uncertain, it also gives the
 * reason.
 */
function testsAmong(named: RoleColumn[]): [Group[], doubt?: string] {
  const groups = byLabel(named);
  if (groups.length < 2) return [groups];
  const labelled = groups.filter(([{ label }]) => label);
  const isMixed = (group: Group): boolean =>
    group.some((a) => a.role === 'foldChange' && group.some((b) => isP(b) && areRivals(a, b)));
  const asOne = (): [Group[], string?] => [
    [named],
    isMixed(named)
      ? `${quoted(named)} were taken as one test, but their headings name different comparisons.`
      : undefined,
  ];
  // Repeated headings are told apart by numbers. If one comparison lacks a column, those numbers no longer match
  // the comparisons.
  if (labelled.every(([{ label }]) => /^\d+$/.test(label)) && labelled.length < groups.length) {
    if (new Set(groups.map(rolesIn)).size === 1 && rolesIn(groups[0]) > 1) return [groups];
    const placed = byPlace(named);
    if (placed.filter((group) => rolesIn(group) > 1).length > 1)
      return [placed, 'The headings repeat, so the columns were parted into comparisons by their order.'];
  }
  const whole = groups.filter((group) => rolesIn(group) > 1);
  const folds = groups.filter((group) => rolesIn(group) === 1 && hasFold(group));
  if (whole.length > 1 || (whole[0]?.[0].label && hasFold(whole[0]) && folds.some(([{ label }]) => label))) {
    const tests = groups.filter(
      (group) => whole.includes(group) || (folds.includes(group) && group[0].label),
    );
    const isParted = folds.length > 0 && whole.some((group) => !hasFold(group));
    return [tests, isParted ? `Nothing says which p-values go with ${quoted(folds.flat())}.` : undefined];
  }
  if (rolesIn(named) === 1) return hasFold(named) && labelled.length > 1 ? [labelled] : [[named]];
  const repeated = ROLES.filter(
    (role) =>
      role !== 'statistic' && groups.filter((group) => group.some((each) => each.role === role)).length > 1,
  );
  if (repeated.length === 0) return asOne();
  if (whole.length === 1 && hasFold(whole[0]) && whole[0].some(isP)) {
    const [test] = whole;
    // Such as "FDR", beside "edgeR logFC" and "edgeR p-value".
    const completes = (each: RoleColumn): boolean =>
      !test.some(({ role }) => role === each.role) &&
      !repeated.includes(each.role) &&
      (!each.label || !test[0].label);
    return [[[...test, ...named.filter(completes)]]];
  }
  return [[named], `Nothing says which of ${quoted(named)} belong to one comparison.`];
}

/** Whether two headings each name a comparison, in the same manner, and not the same one. */
function areRivals(a: RoleColumn, b: RoleColumn): boolean {
  const [first, second] = [a, b].map(({ label }) => labelWords(label).split(' '));
  const isWithin = (some: string[], all: string[]): boolean => some.every((word) => all.includes(word));
  const leads = ({ column, label }: RoleColumn): boolean => column.name.startsWith(label.split(' ')[0]);
  return (
    Boolean(a.label && b.label) &&
    !isWithin(first, second) &&
    !isWithin(second, first) &&
    leads(a) === leads(b)
  );
}

/** The column of genes that each test has for itself, if each has one. */
function ownIds(tests: Group[], layout: Layout, dialect?: Dialect): LayoutColumn[] | undefined {
  const words = dialect?.words?.id;
  const candidates = layout.columns.filter((column) =>
    words
      ? words.test(column.name)
      : (isHeaded({ ...column, key: column.key.replace(/\d+$/, '') }, 'gene', 'id') &&
          (!column.numeric || holdsIntegers(column))) ||
        (!column.numeric && column.values.length > 2 && distinctShare(column) > 0.9 && !holdsWords(column)),
  );
  const ways: ((test: Group, i: number) => LayoutColumn | undefined)[] = [
    ([{ label }]) =>
      candidates.find(
        ({ name, above }) =>
          (above ?? labelWithout(name, words ?? /genes?|names?|ids?|symbols?/gi)) === label,
      ),
    (test, i) => candidates.find(({ index }) => index < end(test) && (i === 0 || index > end(tests[i - 1]))),
    (test, i) =>
      candidates.find(
        ({ index }) => index > start(test) && (i + 1 === tests.length || index < start(tests[i + 1])),
      ),
  ];
  return ways
    .map((way) => tests.flatMap((test, i) => way(test, i) ?? []))
    .find((ids) => new Set(ids).size === tests.length);
}

/** Whether columns hold one kind of id, and are not a gene's id here and its symbol there. */
function areOneKind([first, ...others]: LayoutColumn[]): boolean {
  const stem = ({ key }: LayoutColumn): string => key.replace(/\d+$/, '');
  const known = new Set(first.values);
  return others.every(
    (other) => stem(other) === stem(first) || other.values.some((value) => known.has(value)),
  );
}

export function comparisonsOf(layout: Layout, dialect?: Dialect): [Comparison[], doubt?: string] {
  const [found, doubt] = testsAmong(roleColumns(layout, dialect));
  const tests = found.toSorted((a, b) => start(a) - start(b));
  const ids = tests.length > 1 ? ownIds(tests, layout, dialect) : undefined;
  const idDoubt =
    ids && !dialect?.words?.id && !areOneKind(ids)
      ? `Each comparison was taken to have its own column of genes: ${listed(ids.map(({ name }) => `“${name}”`))}.`
      : undefined;
  const areNumbered =
    tests.some(([{ label }]) => !label) && tests.every(([{ label }]) => /^\d*$/.test(label));
  const names = distinctNames(
    tests.map(([{ label }], i) => (label && !areNumbered ? label : `comparison ${i + 1}`)),
  );
  return [tests.map((named, i) => ({ name: names[i], named, id: ids?.[i] })), doubt ?? idDoubt];
}
