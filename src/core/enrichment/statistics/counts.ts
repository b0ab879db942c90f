import { rowSize } from '../../ontology/rows';
import { binomialP, fisherP } from '../../stats/discrete';
import type { Trial } from '../trial';
import { GeneUnion, type TermTest } from './term-test';

export function fisherTest({ sets, tally, settings }: Trial): TermTest {
  const { hits, listSize, universeSize } = tally;
  const union = new GeneUnion(sets, tally.flags);
  // Most terms are small, and share their counts with many others.
  const plain = new Map<number, number>();
  return (term, without) => {
    const size = rowSize(sets.genesOf, term);
    const gone = without && union.of(without);
    if (gone && gone.size > 0)
      return fisherP(
        hits[term] - gone.hits,
        size - gone.size,
        listSize - gone.hits,
        universeSize - gone.size,
        settings.direction,
      );
    const key = hits[term] * (universeSize + 1) + size;
    let p = plain.get(key);
    if (p === undefined)
      plain.set(key, (p = fisherP(hits[term], size, listSize, universeSize, settings.direction)));
    return p;
  };
}

export function binomialTest({ sets, tally, settings }: Trial): (term: number) => number {
  const { hits, listSize, universeSize } = tally;
  return (term) =>
    binomialP(hits[term], listSize, rowSize(sets.genesOf, term) / universeSize, settings.direction);
}
