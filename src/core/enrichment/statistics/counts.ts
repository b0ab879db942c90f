import { rowSize } from '../../ontology/rows';
import { binomialP, fisherP } from '../../stats/discrete';
import type { Statistic } from '../pairing';
import type { Trial } from '../trial';
import { GeneUnion, type TermTest } from './term-test';

function fisherTest({ sets, tally, settings }: Trial): TermTest {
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

function binomialTest({ sets, tally, settings }: Trial): (term: number) => number {
  const { hits, listSize, universeSize } = tally;
  return (term) =>
    binomialP(hits[term], listSize, rowSize(sets.genesOf, term) / universeSize, settings.direction);
}

const SOUGHT = {
  over: 'over-representation',
  under: 'under-representation',
  both: 'over- or under-representation',
};
const onCounts: Pick<Statistic, 'needs' | 'seeks' | 'papers'> = {
  needs: 'list',
  seeks: ({ direction }) => SOUGHT[direction],
  papers: [],
};

export const fisher: Statistic = {
  ...onCounts,
  id: 'fisher',
  label: 'Fisher',
  summary: 'by the list’s genes in it',
  words: 'Fisher’s exact test',
  testOf: fisherTest,
};

export const binomial: Statistic = {
  ...onCounts,
  id: 'binomial',
  label: 'binomial',
  summary: 'by drawing with replacement',
  words: 'the binomial test',
  testOf: binomialTest,
};
