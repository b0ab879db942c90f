import { UserError } from '../errors';
import { LinearModel } from '../stats/linear-model';
import { meanOf } from '../stats/quantiles';
import { listed } from '../wording';
import { levelsOf, type SampleColumn } from './groups';

/** A column to adjust for: a quantity such as an age, or groups such as donors. */
export interface Covariate extends SampleColumn {
  isQuantity: boolean;
}

export function indicators(values: readonly string[], levels: readonly string[]): number[][] {
  return levels.map((level) => values.map((value) => Number(value === level)));
}

function covariateColumns({ values, isQuantity }: Covariate): number[][] {
  if (!isQuantity) return indicators(values, [...levelsOf(values).keys()].slice(1));
  // Centring and scaling change no other coefficient, and keep dates and library sizes from costing digits.
  const mean = meanOf(values.map(Number));
  const gaps = values.map((value) => Number(value) - mean);
  const reach = gaps.reduce((most, gap) => Math.max(most, Math.abs(gap)), 0);
  return levelsOf(values).size > 1 ? [gaps.map((gap) => gap / reach)] : [];
}

/** A model that has been fitted once, so that it can tell its degrees of freedom and what it can estimate. */
export function modelOf(columns: number[][]): LinearModel {
  return new LinearModel(columns).fit(new Float64Array(columns[0].length));
}

export interface Design {
  model: LinearModel;
  /** The model's column for each compared level. */
  columnOf: Map<string, number>;
}

/** An intercept, a column for each level but the baseline, and the covariates. Refuses what cannot be estimated. */
export function contrastDesign(
  group: SampleColumn,
  baseline: string,
  compared: readonly string[],
  covariates: readonly Covariate[],
): Design {
  const others = [...levelsOf(group.values).keys()].filter((level) => level !== baseline);
  const columnOf = new Map(compared.map((level) => [level, 1 + others.indexOf(level)]));
  const modelWith = (some: readonly Covariate[]): LinearModel =>
    modelOf([
      group.values.map(() => 1),
      ...indicators(group.values, others),
      ...some.flatMap(covariateColumns),
    ]);
  const lostIn = (model: LinearModel): string[] =>
    [...columnOf].filter(([, column]) => !model.isEstimable(column)).map(([level]) => level);
  const names = (some: readonly Covariate[]): string =>
    listed(
      some.map(({ name }) => `“${name}”`),
      10,
    );

  if (modelWith([]).degrees === 0)
    throw new UserError({
      cause: `There are no replicates: each group of “${group.name}” has one sample, so a difference cannot be told from noise.`,
      remedy: 'Choose a column in which groups have several samples.',
    });
  const model = modelWith(covariates);
  const lost = lostIn(model);
  if (lost.length > 0) {
    const alone = covariates.filter((covariate) => lostIn(modelWith([covariate])).length > 0);
    const culprits = alone.length > 0 ? alone : covariates;
    throw new UserError({
      cause: `${names(culprits)} ${culprits.length > 1 ? 'coincide' : 'coincides'} with “${group.name}”: a difference between ${listed(lost)} and ${baseline} could be due to either.`,
      remedy: `Do not adjust for ${culprits.length > 1 ? 'all of them' : 'it'}, and say so when you report the result.`,
    });
  }
  if (model.degrees === 0)
    throw new UserError({
      cause: `After adjusting for ${names(covariates)}, no replicates are left to estimate the noise.`,
      remedy: 'Adjust for fewer columns.',
    });
  return { model, columnOf };
}
