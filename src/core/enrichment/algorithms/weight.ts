import { rowOf, rowSize } from '../../ontology/rows';
import { fisherP } from '../../stats/discrete';
import type { Method } from '../method';
import { described } from '../pairing';
import { TOP_GO } from '../papers';
import { fisher } from '../statistics/counts';
import { workingGraph } from '../statistics/term-test';
import type { Trial } from '../trial';
import { log } from '../../stats/elementary';

const TINY = 1e-50;

/** A child that beat its parent: its genes weigh less in that parent and in every term above. */
interface Win {
  child: number;
  factor: number;
}

/** Above 1 where the child is the better term. A tie goes to the child. */
function ratio(parentP: number, childP: number): number {
  if (parentP === childP || (childP <= TINY && Math.abs(parentP - childP) <= TINY)) return 2;
  return parentP / (childP <= TINY ? childP + TINY : childP);
}

function damping(parentP: number, childP: number): number {
  return 1 / (1 + Math.abs(log(parentP * childP)) / 2);
}

/** The weights of one term's genes at a time. */
class GeneWeights {
  private readonly weights: Float64Array;

  constructor(private readonly trial: Trial) {
    this.weights = new Float64Array(trial.sets.genes.length);
  }

  reset(term: number): void {
    const { offsets, items } = this.trial.sets.genesOf;
    for (let i = offsets[term], end = offsets[term + 1]; i < end; i++) this.weights[items[i]] = 1;
  }

  lower(child: number, factor: number): void {
    const { weights } = this;
    const { offsets, items } = this.trial.sets.genesOf;
    for (let i = offsets[child], end = offsets[child + 1]; i < end; i++) weights[items[i]] *= factor;
  }

  /** The weight of the term's list genes, and of all its genes. */
  sums(term: number): [number, number] {
    const { weights } = this;
    const { flags } = this.trial.tally;
    const { offsets, items } = this.trial.sets.genesOf;
    let hits = 0;
    let size = 0;
    for (let i = offsets[term], end = offsets[term + 1]; i < end; i++) {
      size += weights[items[i]];
      hits += weights[items[i]] * flags[items[i]];
    }
    return [hits, size];
  }
}

/** Alexa et al. 2006, as topGO computes it: neighbouring terms compete for the genes that they share. */
function pValues(trial: Trial): Float64Array {
  const { sets, tally } = trial;
  const graph = workingGraph(trial, tally.hits);
  const weights = new GeneWeights(trial);
  const test = (term: number, [hits, size]: number[], scale = 1): number =>
    fisherP(
      Math.floor(hits * scale),
      Math.floor(size * scale),
      Math.floor(hits * scale + (tally.listSize - tally.hits[term])),
      Math.floor(size * scale + (tally.universeSize - rowSize(sets.genesOf, term))),
    );

  const p = new Float64Array(graph.size).fill(1);
  const sums = new Array<number[]>(graph.size);
  const penalty = new Float64Array(graph.size).fill(Infinity);
  const inherited = new Array<Win[][] | undefined>(graph.size);
  const lastVisitor = new Int32Array(graph.size).fill(-1);
  const handUp = (from: number, wins: Win[]): void => {
    const pending = [from];
    for (const term of pending) {
      for (const parent of rowOf(sets.parents, term)) {
        if (lastVisitor[parent] === from) continue;
        lastVisitor[parent] = from;
        (inherited[parent] ??= []).push(wins);
        pending.push(parent);
      }
    }
  };

  for (const term of graph.bottomUp) {
    weights.reset(term);
    // A child can win against several parents: its factors are gathered, and its genes visited once.
    const factors = new Map<number, number>();
    for (const wins of inherited[term] ?? [])
      for (const { child, factor } of wins) factors.set(child, (factors.get(child) ?? 1) * factor);
    factors.forEach((factor, child) => weights.lower(child, factor));

    const wins: Win[] = [];
    let open = graph.childrenOf(term);
    for (let before = -1; wins.length > before;) {
      before = wins.length;
      sums[term] = weights.sums(term);
      const q = (p[term] = test(term, sums[term]));
      open = open.filter((child) => {
        if (ratio(q, p[child]) <= 1) return true;
        const factor = damping(q, p[child]) / ratio(q, p[child]);
        weights.lower(child, factor);
        wins.push({ child, factor });
        return false;
      });
    }
    for (const child of open)
      penalty[child] = Math.min(penalty[child], damping(p[term], p[child]) * ratio(p[term], p[child]));
    if (wins.length > 0) handUp(term, wins);
  }
  for (const term of graph.bottomUp)
    if (penalty[term] < Infinity) p[term] = test(term, sums[term], penalty[term]);
  return p;
}

export const weight: Method = {
  ...described(
    {
      id: 'weight',
      summary: 'Lets a term and its children compete for their shared genes',
      usesGraph: true,
      reads: [],
      words: () => 'weight',
      papers: [TOP_GO],
    },
    fisher,
  ),
  run: (trial) => ({ p: pValues(trial) }),
};
