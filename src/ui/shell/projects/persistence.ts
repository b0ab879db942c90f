import { create } from 'zustand';

/** Whether the browser may delete kept projects by itself. It is not known before something is kept. */
export const useMayEvict = create<boolean>(() => false);

export const EVICTION =
  'This browser has not agreed to keep GeneTrawl’s data for good. It may delete your projects when disk space runs low or, as Safari does, after a week without a visit.';

let asked = false;

/** Asks once in each visit. Firefox asks the user in turn, who may never answer. */
export async function askToPersist(): Promise<void> {
  if (asked) return;
  asked = true;
  try {
    if (await navigator.storage.persisted()) return;
    useMayEvict.setState(true, true);
    useMayEvict.setState(!(await navigator.storage.persist()), true);
  } catch {
    // Pages on plain http cannot even ask.
    useMayEvict.setState(true, true);
  }
}
