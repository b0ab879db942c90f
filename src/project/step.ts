import type { Context } from './context';
import { withDefaults, type Parameters, type ParamsOf } from './parameters';
import type { Step } from './model';
import type { ValueKind, Values } from './values';

/** A table or graph of a result, for "Export all" and `genetrawl run`. */
export interface OutputFile {
  /** Follows the step's name in the file's: `.tsv`, `.nodes.tsv`, `.graph`. */
  suffix: string;
  text: Iterable<string>;
}

export interface StepDefinition<P extends Parameters = Parameters, K extends ValueKind = ValueKind> {
  /** Saved in projects: never rename it, nor a parameter. */
  kind: string;
  title: string;
  output: K;
  parameters: P;
  /** For a step that refines one result: the parameter that its readers fall back on when it is deleted. */
  refines?: string;
  /** Pure: the same parameters and sources give the same value. Never change a value that was read. */
  evaluate(params: ParamsOf<P>, context: Context): Promise<Values[K]>;
  /**
   * Whole sentences for a paper's methods. `value` is there whenever the step has been evaluated.
   * A line break parts off what stands by itself, and is told once however many steps say it.
   * A tab starts a detail of this step, which is told once where all steps of its kind share it.
   */
  describe(params: ParamsOf<P>, nameOf: (reference: string) => string, value?: Values[K]): string;
  /** Full references of the papers whose methods these parameters use. */
  cite?(params: ParamsOf<P>, value?: Values[K]): string[];
  /** Gene lists need none: all of them are written the same way. */
  files?(value: Values[K], context: Context, step: Step): OutputFile[] | Promise<OutputFile[]>;
}

export function defineStep<P extends Parameters, K extends ValueKind>(
  definition: StepDefinition<P, K>,
): StepDefinition<P, K> {
  return definition;
}

export function paramsOf<P extends Parameters>(
  definition: { parameters: P },
  step: Pick<Step, 'params'>,
): ParamsOf<P> {
  return withDefaults(definition.parameters, step.params);
}
