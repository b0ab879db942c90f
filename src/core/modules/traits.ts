import { levelsOf, seemsQuantity, type SampleColumn } from '../study/groups';
import { adjustP } from '../stats/corrections';
import { pearson } from '../stats/pearson';
import { studentUpperTail } from '../stats/student';

/** A number for each sample, NaN where it has none: a quantity, or 1 for the samples of a group and 0 for the others. */
export interface Trait {
  /** `age`, or `lineage=T`. */
  name: string;
  column: string;
  /** Of a group. */
  level?: string;
  values: Float64Array;
}

export interface TraitLink {
  r: number;
  p: number;
  /** Benjamini and Hochberg's, over all modules and traits. */
  fdr: number;
  samples: number;
}

const NO_VALUE = /^(NA|NaN|N\/A|#N\/A)$/;

/** A column that names each sample differently describes nothing, and is left out. */
export function traitsOf(columns: readonly SampleColumn[]): Trait[] {
  return columns.flatMap(({ name, values: given }): Trait[] => {
    const values = given.map((value) => (NO_VALUE.test(value) ? '' : value));
    const numbers = (numberOf: (value: string) => number): Float64Array =>
      Float64Array.from(values, (value) => (value ? numberOf(value) : NaN));
    const levels = levelsOf(values);
    if (levels.size < 2) return [];
    if (seemsQuantity({ name, values })) return [{ name, column: name, values: numbers(Number) }];
    if ([...levels.values()].every((size) => size === 1)) return [];
    return [...levels.keys()].map((level) => ({
      name: `${name}=${level}`,
      column: name,
      level,
      values: numbers((value) => Number(value === level)),
    }));
  });
}

/** The trait that a module follows best, or -1; of a group and its complement, the one in which the module is high. */
export function closestTrait(links: readonly TraitLink[]): number {
  const closeness = links.map(({ r }) => Math.abs(r) + 1e-9 * r || 0);
  return closeness.indexOf(Math.max(...closeness));
}

/** For each profile, its correlation with each trait, and the two-sided p of Student's t. */
export function traitLinks(profiles: readonly Float64Array[], traits: readonly Trait[]): TraitLink[][] {
  const links = profiles.map((profile) =>
    traits.map(({ values }): TraitLink => {
      const samples = values.reduce((count, value) => count + Number(!Number.isNaN(value)), 0);
      const r = pearson(profile, values);
      const t = Math.abs(r) * Math.sqrt((samples - 2) / (1 - r * r));
      return { r, p: samples > 2 ? 2 * studentUpperTail(t, samples - 2) : NaN, fdr: NaN, samples };
    }),
  );
  const tested = links.flat().filter(({ p }) => !Number.isNaN(p));
  adjustP(
    Float64Array.from(tested, ({ p }) => p),
    'BH',
  ).forEach((fdr, i) => (tested[i].fdr = fdr));
  return links;
}
