import type { GeneTable } from '../genes/gene-table';
import { addTo } from '../indices';
import { numberColumn, textColumn, type Column, type Table, cellAt, numbersOf, textsOf } from '../table';
import type { ListColumn } from './columns';
import { className } from './comparison';

/** How several rows of one gene become one. `best` takes the row with the least p. */
export type ProbeSummary = 'best' | 'mean' | 'median' | 'min' | 'max';

/** The genes that are in exactly these lists. */
export interface Intersection {
  lists: number[];
  genes: string[];
}

/** The bars of an UpSet plot (Lex et al. 2014), largest first. */
export function intersections(lists: readonly (readonly string[])[]): Intersection[] {
  const listsOf = new Map<string, number[]>();
  lists.forEach((genes, list) => {
    for (const gene of new Set(genes)) addTo(listsOf, gene, list);
  });
  const classes = new Map<string, Intersection>();
  for (const [gene, members] of listsOf) {
    const key = members.join();
    if (!classes.get(key)?.genes.push(gene)) classes.set(key, { lists: members, genes: [gene] });
  }
  return [...classes.values()].sort(
    (a, b) => b.genes.length - a.genes.length || a.lists.length - b.lists.length,
  );
}

const SUMMARIES: Record<Exclude<ProbeSummary, 'best'>, (sorted: number[]) => number> = {
  mean: (sorted) => sorted.reduce((sum, value) => sum + value, 0) / sorted.length,
  median: (sorted) => (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2,
  min: (sorted) => sorted[0],
  max: (sorted) => sorted[sorted.length - 1],
};

/** A table's columns for these genes, those with a known meaning first. */
export function scoreColumns(
  table: GeneTable,
  genes: readonly string[],
  summary: ProbeSummary,
  prefix = '',
): Column[] {
  const rowsOf = new Map(genes.map((gene) => [gene, [] as number[]]));
  table.genes.forEach((gene, row) => rowsOf.get(gene)?.push(row));
  const { logFoldChange, p, adjustedP, statistic } = table.roles;
  const judge = table.columns.find(({ name }) => name === (p ?? adjustedP));
  const merit = (row: number): number => {
    const value = judge ? Number(cellAt(judge, row)) : 0;
    return Number.isNaN(value) ? 2 : value;
  };
  const rows = genes.map((gene) => {
    const own = rowsOf.get(gene) ?? [];
    return summary === 'best' ? own.toSorted((a, b) => merit(a) - merit(b)).slice(0, 1) : own;
  });
  const place = ({ name }: Column): number =>
    ([logFoldChange, p, adjustedP, statistic].indexOf(name) + 5) % 5;
  return table.columns
    .toSorted((a, b) => place(a) - place(b))
    .map((column) => {
      const name = prefix + column.name;
      if (column.type === 'text')
        return textsOf(rows, name, (own) => [...new Set(own.map((row) => cellAt(column, row)))].join(';'));
      const values = rows.map((own) => {
        const known = own.map((row) => column.values[row]).filter((value) => !Number.isNaN(value));
        return known.length === 0
          ? NaN
          : SUMMARIES[summary === 'best' ? 'min' : summary](known.sort((a, b) => a - b));
      });
      return numberColumn(name, column.name === p || column.name === adjustedP ? 'p' : 'number', values);
    });
}

/** Genes by their class, with a column for each list and the columns of the tables that the lists came from. */
export function membershipTable(
  columns: readonly ListColumn[],
  genes: readonly string[],
  summary: ProbeSummary,
): Table {
  const sets = columns.map(({ list }) => new Set(list.genes));
  const rows = genes
    .map((gene) => ({ gene, lists: [...sets.keys()].filter((i) => sets[i].has(gene)) }))
    .map((row) => ({ ...row, name: className(columns, row.lists) }))
    .sort(
      (a, b) =>
        b.lists.length - a.lists.length || a.name.localeCompare(b.name, 'en') || (a.gene < b.gene ? -1 : 1),
    );
  const names = rows.map(({ gene }) => gene);
  const sources = new Map(
    columns.flatMap(({ list: { source } }) => (source ? [[source.name, source.table]] : [])),
  );
  const scores = [...sources].map(([name, table]) => scoreColumns(table, names, summary, `${name}.`));
  return {
    columns: [
      textColumn('gene', names),
      { ...textsOf(rows, 'in_lists', ({ name }) => name, 'The lists that have the gene'), title: 'In lists' },
      // The tables' fold changes stand side by side.
      ...scores.flatMap((own) => own.slice(0, 1)),
      ...scores.flatMap((own) => own.slice(1)),
      ...columns.map(({ name }, i) =>
        numbersOf(names, `in.${name}`, 'integer', (gene) => Number(sets[i].has(gene))),
      ),
    ],
  };
}
