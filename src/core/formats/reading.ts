import { UserError, type Problem, type Warning } from '../errors';
import type { Strand } from '../expression/matrix';
import type { Table } from '../table';
import type { FileKind, FileValues } from './kinds';

/** How a file is to be understood. What is left out is recognised from the content. Columns go by name. */
export interface ReadOptions {
  kind?: FileKind;
  /** Of a zip or tar archive. */
  member?: string;
  /** Of a workbook. */
  sheet?: string;
  delimiter?: 'tab' | 'comma' | 'semicolon' | 'space' | 'none';
  header?: 'yes' | 'no';
  decimal?: 'point' | 'comma';
  /** What the rows of a matrix are. */
  rows?: 'genes' | 'samples';
  /** The column to read of STAR's counts. */
  strand?: Strand;
  idColumn?: string;
  /** Columns of a matrix that hold no sample. */
  ignoredColumns?: string[];
  /** For these roles, '' says that no column has it. */
  pColumn?: string;
  adjustedPColumn?: string;
  foldChangeColumn?: string;
  statisticColumn?: string;
  groupColumn?: string;
  nameColumn?: string;
  countColumn?: string;
  sizeColumn?: string;
  genesColumn?: string;
  foldScale?: 'log2' | 'ln' | 'log10' | 'ratio' | 'signed';
  /** The one comparison or cluster to keep. */
  group?: string;
  lists?: 'one' | 'columns' | 'pairs' | 'words';
  termColumns?: string[];
  /** Further columns of categories, each read as a collection of gene sets. */
  setColumns?: string[];
  taxon?: string;
  withoutEvidence?: string[];
  withoutAssigners?: string[];
  withoutSupport?: string[];
}

/** An option that applies to this file, as a form shows it. */
export interface Choice {
  option: keyof ReadOptions;
  label: string;
  values: { value: string; label: string; count?: number }[];
  /** An array where several can be ticked; undefined where the user has to answer. */
  chosen: string | string[] | undefined;
}

/** What a format makes of a file. */
export interface Parsed<K extends FileKind> {
  dialect: string;
  value: FileValues[K];
  /** Counts, such as rows and samples. */
  summary: Record<string, number>;
  /** The first records, as they were understood. */
  preview: Table;
}

export type Reading<K extends FileKind = FileKind> = {
  [Kind in K]: Parsed<Kind> & { kind: Kind; warnings: Warning[]; choices: Choice[] };
}[K];

/** What a failed reading reports: with these, the user can try other options. */
export interface ReadProblem extends Problem {
  choices?: Choice[];
  /** The file's first lines. */
  excerpt?: string[];
}

export const PREVIEW_ROWS = 20;

export function plainValues(values: readonly string[]): Choice['values'] {
  return values.map((value) => ({ value, label: value }));
}

/** An ambiguity that only the user can settle. */
export function question(problem: Problem, choice: Omit<Choice, 'chosen'>): UserError {
  const asked: ReadProblem = { ...problem, choices: [{ ...choice, chosen: undefined }] };
  return new UserError(asked);
}
