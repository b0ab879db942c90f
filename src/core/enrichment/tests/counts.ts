import { rowSize } from '../../ontology/rows';
import { binomialP, fisherP } from '../../stats/discrete';
import type { Trial } from '../trial';
import { GeneUnion, type TermTest } from './term-test';

export function fisherTest({ sets, selection, settings }: Trial): TermTest {
  const { hits, listSize, universeSize } = selection;
  const union = new GeneUnion(sets, selection.flags);
  return (term, without = []) => {
    const gone = union.of(without);
    return fisherP(
      hits[term] - gone.hits,
      rowSize(sets.genesOf, term) - gone.size,
      listSize - gone.hits,
      universeSize - gone.size,
      settings.direction,
    );
  };
}

export function binomialTest({ sets, selection, settings }: Trial): (term: number) => number {
  const { hits, listSize, universeSize } = selection;
  return (term) =>
    binomialP(hits[term], listSize, rowSize(sets.genesOf, term) / universeSize, settings.direction);
}
