import type { Context } from '../../context';

type Views = typeof import('./views');

/** Loaded when first asked, since most projects have no modules. */
const lazily =
  <N extends keyof Views>(name: N) =>
  async (context: Context, args: Parameters<Views[N]>[1]): Promise<Awaited<ReturnType<Views[N]>>> =>
    (await import('./views'))[name](context, args as never) as Awaited<ReturnType<Views[N]>>;

export const moduleQueries = {
  moduleOutline: lazily('moduleOutline'),
  moduleDetails: lazily('moduleDetails'),
  moduleSetTable: lazily('moduleSetTable'),
  moduleGeneTable: lazily('moduleGeneTable'),
  moduleSetTerms: lazily('moduleSetTerms'),
  moduleReference: lazily('moduleReference'),
  moduleCutoff: lazily('moduleCutoff'),
  moduleTree: lazily('moduleTree'),
  powerTable: lazily('powerTable'),
  geneModules: lazily('geneModules'),
};
