import { warningOn, type Warning } from '../errors';
import type { GeneList } from '../genes/gene-list';
import type { GeneTable } from '../genes/gene-table';
import type { AnnotatedOntology } from '../ontology/resolve';
import { allGenes, type Scope } from '../ontology/term-sets';
import { counted } from '../wording';
import { scoreColumnOf, type Scores } from './scores';

/** One list to test. Without a universe of its own it has that of its scores, or else every annotated gene. */
export interface ListToTest {
  list: GeneList;
  scores?: Scores;
  ranking?: Scores;
}

export interface Universe extends Pick<Scope, 'genes' | 'strangers'> {
  /** Absent where the universe is every annotated gene. */
  measured?: Set<string>;
  /** The query's ranking, cut to the universe. */
  ranking?: Scores;
  warnings: Warning[];
}

/** A table's distinct genes, with or without those that have no p-value (or, lacking that column, no score). */
export function tableGenes(table: GeneTable, withMissing: boolean): string[] {
  const { adjustedP, p, statistic, logFoldChange } = table.roles;
  const column = adjustedP ?? p ?? statistic ?? logFoldChange;
  if (withMissing || !column) return [...new Set(table.genes)];
  const { values } = scoreColumnOf(table, column);
  return [...new Set(table.genes.filter((_, row) => !Number.isNaN(values[row])))];
}

/** A list's own universe lacks its table's NA rows: this puts them back, or else reports them. */
export function ownUniverses(
  withMissing: boolean,
  warn: (warning: Warning) => void,
): (list: GeneList) => string[] | undefined {
  const known = new Map<string[], string[]>();
  return ({ source, universe }) => {
    if (!source || !universe) return universe;
    if (!known.has(universe)) {
      const inside = new Set(universe);
      const items = tableGenes(source.table, true).filter((gene) => !inside.has(gene));
      const message = `Left ${counted(items.length, 'gene')} with NA in ${source.name} out of the universe.`;
      if (!withMissing && items.length > 0) warn({ message, items });
      known.set(universe, withMissing ? [...universe, ...items] : universe);
    }
    return known.get(universe);
  };
}

function cutTo(ranking: Scores, measured: Set<string>): Scores {
  if (ranking.genes.length === measured.size) return ranking;
  return {
    ...ranking,
    genes: ranking.genes.filter((gene) => measured.has(gene)),
    values: ranking.values.filter((_, i) => measured.has(ranking.genes[i])),
  };
}

/** All methods of one table share a universe, so a score test takes out the genes that have no score. */
export function universeOf(
  annotated: AnnotatedOntology,
  { list, scores, ranking }: ListToTest,
  keepUnannotated: boolean,
): Universe {
  const given = list.universe ?? scores?.genes ?? ranking?.genes;
  if (!given) return { genes: allGenes(annotated), warnings: [] };
  const measured = new Set(given);
  const unscored: string[] = [];
  for (const needed of [scores, ranking]) {
    if (!needed) continue;
    const scored = new Set(needed.genes);
    for (const gene of measured) if (!scored.has(gene) && measured.delete(gene)) unscored.push(gene);
  }
  const known: number[] = [];
  const strangers: string[] = [];
  for (const name of measured) {
    const gene = annotated.geneIndex.get(name);
    if (gene === undefined) strangers.push(name);
    else known.push(gene);
  }
  const message = `Left ${counted(unscored.length, 'gene')} without a score out of the universe, for every method.`;
  return {
    genes: new Uint32Array(known).sort(),
    strangers: keepUnannotated ? strangers : undefined,
    measured,
    ranking: ranking && cutTo(ranking, measured),
    warnings: warningOn(unscored, message),
  };
}
