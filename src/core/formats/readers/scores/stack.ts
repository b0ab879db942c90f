import type { GeneTable } from '../../../genes/gene-table';
import { cellAt, numberColumn, textColumn, type Column } from '../../../table';
import { listed } from '../../../wording';
import { distinctNames } from '../../text/layout';
import type { Notes } from '../../text/notes';

const ROLE_NAMES = {
  logFoldChange: 'log2 fold change',
  p: 'p-value',
  adjustedP: 'adjusted p-value',
  statistic: 'statistic',
};

function joined(name: string, parts: GeneTable[], columns: (Column | undefined)[]): Column {
  const types = new Set(columns.flatMap((column) => column?.type ?? []));
  if (types.has('text'))
    return textColumn(
      name,
      parts.flatMap(({ genes }, i) => {
        const column = columns[i];
        return genes.map((_, row) =>
          column && !Number.isNaN(cellAt(column, row)) ? String(cellAt(column, row)) : '',
        );
      }),
    );
  const values = new Float64Array(parts.reduce((sum, { genes }) => sum + genes.length, 0)).fill(NaN);
  let at = 0;
  parts.forEach(({ genes }, i) => {
    values.set((columns[i]?.values ?? []) as ArrayLike<number>, at);
    at += genes.length;
  });
  return numberColumn(
    name,
    types.size === 1 && types.has('p') ? 'p' : types.has('number') ? 'number' : 'integer',
    values,
  );
}

/** Tables one below the other, each a group under its name. Columns are joined by their role, or else by their name. */
export function stacked(name: string, parts: GeneTable[], notes: Notes): GeneTable {
  const roles = (Object.keys(ROLE_NAMES) as (keyof typeof ROLE_NAMES)[]).filter((role) =>
    parts.some(({ roles }) => roles[role]),
  );
  const others = parts.map(
    (part) =>
      new Map(
        part.columns
          .filter(({ name }) => !Object.values(part.roles).includes(name))
          .map((column) => [column.name, column]),
      ),
  );
  const otherNames = [...new Set(others.flatMap((columns) => [...columns.keys()]))];
  const roleNames = roles.map((role) =>
    parts.every(({ roles }) => roles[role] === parts[0].roles[role])
      ? (parts[0].roles[role] ?? '')
      : ROLE_NAMES[role],
  );
  const [groupName, ...names] = distinctNames(['comparison', ...roleNames, ...otherNames]);
  for (const role of roles) {
    const without = parts.filter(({ roles }) => !roles[role]).map(({ name }) => `“${name}”`);
    if (without.length > 0)
      notes.warn(
        `There is no ${ROLE_NAMES[role]} for ${listed(without)}: a selection by it finds no genes there.`,
      );
  }
  const groups = parts.flatMap((part) =>
    part.genes.map((_, row) => (part.groups ? `${part.name}, ${part.groups[row]}` : part.name)),
  );
  return {
    name,
    genes: parts.flatMap(({ genes }) => genes),
    groups,
    columns: [
      textColumn(groupName, groups),
      ...roles.map((role, i) =>
        joined(
          names[i],
          parts,
          parts.map((part) => part.columns.find(({ name }) => name === part.roles[role])),
        ),
      ),
      ...otherNames.map((other, i) =>
        joined(
          names[roles.length + i],
          parts,
          others.map((columns) => columns.get(other)),
        ),
      ),
    ],
    roles: Object.fromEntries(roles.map((role, i) => [role, names[i]])),
    probability: parts[0].probability,
    ...(parts.some(({ untested }) => untested) && {
      untested: Uint8Array.from(
        parts.flatMap(({ genes, untested }) => genes.map((_, row) => untested?.[row] ?? 0)),
      ),
    }),
  };
}
