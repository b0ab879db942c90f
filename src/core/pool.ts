import type { GseaThread } from './enrichment/gsea/threads';
import type { Kernel } from './expression/kernel';
import type { OverlapKernel } from './modules/kernel';

/** All that one thread of the pool can do. Calls take effect in the order in which they are made. */
export type PoolThread = Kernel & OverlapKernel & GseaThread;

export interface Pool {
  /** Lends every thread to one piece of work at a time. */
  use<T>(work: (threads: PoolThread[]) => Promise<T>): Promise<T>;
}
