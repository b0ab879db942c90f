import { classic } from './algorithms/classic';
import { conditional } from './algorithms/conditional';
import { elim } from './algorithms/elim';
import { lea } from './algorithms/lea';
import { parentchild } from './algorithms/parentchild';
import { weight } from './algorithms/weight';
import { weight01 } from './algorithms/weight01';
import { goseq } from './goseq';
import { gsea } from './gsea/gsea';
import type { Method } from './method';
import { paired } from './pairing';
import { binomial, fisher } from './statistics/counts';
import { ks } from './statistics/ks';
import { welch } from './statistics/welch';

/** In the order in which they are offered. */
export const METHODS: Method[] = [
  paired(classic, fisher),
  paired(elim, fisher),
  weight,
  paired(weight01, fisher),
  paired(lea, fisher),
  parentchild,
  conditional,
  paired(classic, binomial),
  goseq,
  ...[ks, welch].flatMap((statistic) =>
    [classic, elim, weight01, lea].map((algorithm) => paired(algorithm, statistic)),
  ),
  gsea,
];

/** Those of these ids that exist, in their order. */
export function methodsNamed(ids: readonly string[]): Method[] {
  return [...new Set(ids)].flatMap((id) => METHODS.find((method) => method.id === id) ?? []);
}

export function methodLabel(id: string): string {
  return methodsNamed([id])[0]?.label ?? id;
}
