import { cellAt, numberColumn, numbersOf, textColumn, textsOf, type Table } from '../table';
import type { Network } from './network';
import { candidatesOn, unconnected, type Path } from './paths';

export interface Finding {
  name: string;
  table: Table;
  /** The columns whose cells name nodes, which ties a row to the picture. */
  nodeColumns: string[];
}

/** The tables of one analysis of a graph. */
export interface Findings {
  tables: Finding[];
}

const PATH_SEPARATOR = ' > ';

export function nodesOfRow({ table, nodeColumns }: Finding, row: number): string[] {
  return table.columns
    .filter(({ name }) => nodeColumns.includes(name))
    .flatMap((column) => String(cellAt(column, row)).split(PATH_SEPARATOR))
    .filter(Boolean);
}

export function pathTables({ nodes }: Network, chosen: readonly number[], paths: readonly Path[]): Findings {
  const named = (members: readonly number[]): string[] => members.map((node) => nodes[node]);
  const place = new Map(chosen.map((node, i) => [node, i]));
  const distances = chosen.map(() => new Float64Array(chosen.length));
  for (const { from, to, length } of paths) {
    const [i, j] = [from, to].map((node) => place.get(node) as number);
    distances[i][j] = distances[j][i] = length;
  }
  const found = paths.filter(({ length }) => length < Infinity);
  const candidates = candidatesOn(paths, chosen);
  const finding = (name: string, nodeColumns: string[], columns: Table['columns']): Finding => ({
    name,
    nodeColumns,
    table: { columns },
  });
  return {
    tables: [
      finding(
        'Paths',
        ['path'],
        [
          textColumn('from', named(found.map(({ from }) => from))),
          textColumn('to', named(found.map(({ to }) => to))),
          numbersOf(found, 'length', 'number', ({ length }) => length),
          numbersOf(found, 'edges', 'integer', (path) => path.nodes.length - 1),
          textsOf(found, 'path', (path) => named(path.nodes).join(PATH_SEPARATOR)),
        ],
      ),
      finding(
        'Candidates',
        ['node'],
        [
          textColumn(
            'node',
            named(candidates.map(({ node }) => node)),
            'A gene on the paths that is not one of their ends.',
          ),
          numbersOf(
            candidates,
            'paths',
            'integer',
            (candidate) => candidate.paths,
            'How many of the shortest paths it lies on.',
          ),
          numbersOf(
            candidates,
            'shortest',
            'number',
            ({ shortest }) => shortest,
            'The length of the shortest of them.',
          ),
        ],
      ),
      finding(
        'Distances',
        ['node'],
        [
          textColumn('node', named(chosen)),
          ...chosen.map((node, i) => numberColumn(nodes[node], 'number', distances[i])),
        ],
      ),
      finding(
        'Unconnected',
        ['node'],
        [textColumn('node', named(unconnected(chosen, paths)), 'It reaches none of the other chosen nodes.')],
      ),
    ],
  };
}
