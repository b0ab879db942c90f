import { UserError } from '../../../core/errors';
import { pairedTable } from '../../../core/study/pairing';
import type { Context } from '../../context';
import { findNode, isStep, type Analysis, type Step } from '../../model';
import { finalNodesOf, originOf } from '..';
import type { StudySource } from './open-study';
import { prepareStep } from './prepare';
import { transcriptsStep } from './transcripts';

/** The step that prepared a matrix, if it is a prepared one. */
export function preparingStep(analysis: Analysis, matrix: string): Step | undefined {
  const origin = findNode(analysis, originOf(analysis, matrix));
  return origin && isStep(origin) && origin.kind === prepareStep.kind ? origin : undefined;
}

/** The matrices as the user gave and corrected them, oldest first. */
export function givenMatrices(analysis: Analysis): string[] {
  return finalNodesOf(analysis, 'expression')
    .map(({ id }) => id)
    .filter((id) => !preparingStep(analysis, id));
}

/** The given matrix behind a prepared one; any other is its own. */
export function givenMatrixOf(analysis: Analysis, matrix: string): string {
  return String(preparingStep(analysis, matrix)?.params.matrix ?? matrix);
}

/** The newest step that prepares this matrix. */
export function preparedFrom({ steps }: Analysis, matrix: string): Step | undefined {
  return steps.findLast(({ kind, params }) => kind === prepareStep.kind && params.matrix === matrix);
}

/** A matrix with the newest sample table that names a fair part of its samples. A file comes before typed groups. */
export async function usualStudy(context: Context, matrix: string): Promise<StudySource> {
  const { sampleNames } = await context.value(matrix, 'expression');
  const tables = finalNodesOf(context.analysis, 'samples').reverse();
  for (const { id } of tables.sort((a, b) => Number(isStep(a)) - Number(isStep(b)))) {
    try {
      const { givenNames } = pairedTable(sampleNames, await context.value(id, 'samples'));
      if (givenNames.filter(Boolean).length > sampleNames.length / 4) return { matrix, sampleTable: id };
    } catch (error) {
      // A table that cannot be read says so in its own view.
      if (!(error instanceof UserError)) throw error;
    }
  }
  return { matrix, sampleTable: '' };
}

/** The project's probe assignments, but for those that have served to sum transcripts. */
export function probeAssignments(analysis: Analysis): string[] {
  const spent = analysis.steps
    .filter(({ kind }) => kind === transcriptsStep.kind)
    .map(({ params }) => params.table);
  return finalNodesOf(analysis, 'probes')
    .map(({ id }) => id)
    .filter((id) => !spent.includes(id));
}
