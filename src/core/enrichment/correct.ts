import { pick } from '../indices';
import { adjustP, countAtMost } from '../stats/corrections';
import { createRandom, createSampler } from '../stats/random';
import { type MethodInfo, type Method } from './method';
import type { Correction } from './settings';
import { tallyOf, type MethodResult, type Trial } from './trial';

/** The correction that a method gets where `wanted` is asked for. */
export function correctionFor(method: MethodInfo, wanted: Correction): Correction {
  // Random lists have no bias, so they say nothing of a test that allows for one.
  if (wanted === 'random' && method.usesBias) return 'BH';
  if (wanted === 'random' && method.needs === 'list') return wanted;
  if (method.usesGraph) return 'none';
  return method.needs !== 'list' && (wanted === 'random' || wanted === 'gohypergall') ? 'BH' : wanted;
}

/** For each term, the list's genes that are annotated to it directly. */
export function directHits({ sets, tally }: Pick<Trial, 'sets' | 'tally'>): Uint32Array {
  const counts = new Uint32Array(sets.terms.length);
  const { offsets, items } = sets.termsOf;
  tally.flags.forEach((flag, gene) => {
    if (flag) for (let i = 0; i < sets.directCount[gene]; i++) counts[items[offsets[gene] + i]]++;
  });
  return counts;
}

/** categoryCompare (Flight et al. 2014): how many terms do as well in random lists of the same size. */
async function randomListFdr(method: Method, p: Float64Array, trial: Trial): Promise<Partial<MethodResult>> {
  const { sets, tally, settings, task } = trial;
  const real = pick(p, trial.tested).sort();
  const draw = createSampler(tally.universeSize, createRandom(settings.seed));
  const asGood = new Float64Array(real.length);
  for (let run = 0; run < settings.randomLists; run++) {
    task.progress('Testing random lists', run / settings.randomLists);
    const drawn = tallyOf(sets, draw(tally.listSize), tally.listSize, tally.universeSize);
    const chance = pick((await method.run({ ...trial, tally: drawn })).p, trial.tested).sort();
    for (let i = 0, count = 0; i < real.length; i++) {
      while (count < chance.length && chance[count] <= real[i]) count++;
      asGood[i] += count;
    }
    await task.checkpoint();
  }
  const adjusted = new Float64Array(p.length).fill(1);
  const bounded = new Uint8Array(p.length);
  for (const term of trial.tested) {
    const found = countAtMost(real, p[term]);
    bounded[term] = Number(asGood[found - 1] === 0);
    adjusted[term] = Math.min(1, Math.max(1, asGood[found - 1]) / settings.randomLists / found);
  }
  return { adjusted, bounded };
}

/** Runs a method, and corrects its p-values over all tested terms, with or without a hit. */
export async function runCorrected(method: Method, trial: Trial): Promise<MethodResult> {
  const result = await method.run(trial);
  const correction = correctionFor(method, trial.settings.correction);
  if (correction === 'none') return result;
  if (correction === 'random') return { ...result, ...(await randomListFdr(method, result.p, trial)) };
  if (correction === 'gohypergall') {
    const factor = directHits(trial).filter((count) => count >= trial.settings.leastDirectGenes).length;
    return { ...result, adjusted: result.p.map((p) => Math.min(1, p * Math.max(1, factor))) };
  }
  const adjusted = new Float64Array(result.p.length).fill(1);
  adjustP(pick(result.p, trial.tested), correction).forEach(
    (value, i) => (adjusted[trial.tested[i]] = value),
  );
  return { ...result, adjusted };
}
