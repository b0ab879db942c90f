import type { TermSets } from '../ontology/term-sets';
import { classic } from './algorithms/classic';
import { conditional } from './algorithms/conditional';
import { elim } from './algorithms/elim';
import { lea } from './algorithms/lea';
import { parentchild } from './algorithms/parentchild';
import { weight } from './algorithms/weight';
import { weight01 } from './algorithms/weight01';
import { gsea } from './gsea/gsea';
import type { MethodId } from './method-names';
import type { Scores } from './scores';
import type { EnrichmentSettings } from './settings';
import { binomialTest, fisherTest } from './statistics/counts';
import { ksTest } from './statistics/ks';
import { workingGraph, type TermTest, type WorkingGraph } from './statistics/term-test';
import { welchTest } from './statistics/welch';
import type { MethodResult, Trial } from './trial';

type Run = (trial: Trial) => MethodResult | Promise<MethodResult>;
type Algorithm = (graph: WorkingGraph, test: TermTest, settings: EnrichmentSettings) => Float64Array;

function onCounts(algorithm: Algorithm, test: (trial: Trial) => TermTest): Run {
  return (trial) => {
    const graph = workingGraph(trial, trial.settings.direction === 'over' ? trial.tally.hits : undefined);
    return { p: algorithm(graph, test(trial), trial.settings) };
  };
}

/** Scores do not change with the list, so that all lists of one table share a result. */
function shared(field: 'scores' | 'ranking', run: (trial: Trial, scores: Scores) => ReturnType<Run>): Run {
  const latest = new WeakMap<TermSets, WeakMap<Scores, { key: string; result: MethodResult }>>();
  return async (trial) => {
    const scores = trial[field];
    if (!scores) throw new Error(`a method ran without its ${field}`);
    const { minSize, maxSize, cutoff, permutations, seed } = trial.settings;
    const key = [minSize, maxSize, cutoff, permutations, seed].join();
    const known = latest.get(trial.sets) ?? new WeakMap();
    latest.set(trial.sets, known);
    const last = known.get(scores);
    const result = last?.key === key ? last.result : await run(trial, scores);
    known.set(scores, { key, result });
    return result;
  };
}

function onScores(algorithm: Algorithm, test: (sets: TermSets, scores: Scores) => TermTest): Run {
  return shared('scores', (trial, scores) => ({
    p: algorithm(workingGraph(trial), test(trial.sets, scores), trial.settings),
  }));
}

export const RUNS: Record<MethodId, Run> = {
  'classic.fisher': onCounts(classic, fisherTest),
  'elim.fisher': onCounts(elim, fisherTest),
  'weight.fisher': (trial) => ({ p: weight(trial) }),
  'weight01.fisher': onCounts(weight01, fisherTest),
  'lea.fisher': onCounts(lea, fisherTest),
  'parentchild.fisher': (trial) => ({ p: parentchild(trial) }),
  'conditional.fisher': conditional,
  'classic.binomial': onCounts(classic, binomialTest),
  'classic.ks': onScores(classic, ksTest),
  'elim.ks': onScores(elim, ksTest),
  'weight01.ks': onScores(weight01, ksTest),
  'lea.ks': onScores(lea, ksTest),
  'classic.t': onScores(classic, welchTest),
  'elim.t': onScores(elim, welchTest),
  'weight01.t': onScores(weight01, welchTest),
  'lea.t': onScores(lea, welchTest),
  gsea: shared('ranking', gsea),
};
