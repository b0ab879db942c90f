import { create } from 'zustand';
import type { ReadOptions, ReadProblem } from '../../../core/formats/reading';
import { useHistory } from '../../shared/state/project';

/** A file that could not be read. It is no part of the project, and waits for an answer or to be dismissed. */
export interface Refusal {
  file: File;
  options: ReadOptions;
  problem: ReadProblem;
  /** The input that it was to replace. */
  replaces?: string;
}

export const useRefusals = create<Refusal[]>(() => []);

// Refusals are cleared when another project opens, since they may refer to inputs of the old one.
useHistory.subscribe(({ opening }, before) => opening !== before.opening && useRefusals.setState([], true));

export function setRefusal(file: File, refusal?: Refusal): void {
  useRefusals.setState(
    (all) => [...all.filter((other) => other.file.name !== file.name), ...(refusal ? [refusal] : [])],
    true,
  );
}
