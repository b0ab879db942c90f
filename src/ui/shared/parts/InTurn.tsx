import { startTransition, useEffect, useState, type ReactNode } from 'react';
import { nextTurn } from '../../../core/task';

let queue = Promise.resolve();

/** Mounts its children after those that asked before it: all parts of a tab at once would block the page. */
export function InTurn({ children }: { children: ReactNode }): ReactNode {
  const [done, setDone] = useState<() => void>();
  useEffect(() => {
    let leave = (): void => {};
    const left = new Promise<void>((resolve) => (leave = resolve));
    queue = queue.then(nextTurn).then(() => {
      startTransition(() => setDone(() => leave));
      return left;
    });
    return leave;
  }, []);
  useEffect(() => done?.(), [done]);
  return done ? children : <span hidden aria-busy="true" />;
}
