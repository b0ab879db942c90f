import type { Context } from '../context';

type Views = Record<string, (context: Context, args: never) => Promise<unknown>>;

/** Makes queries whose code is loaded when one of them is first asked. */
export const lazyQueries =
  <V extends Views>(load: () => Promise<V>) =>
  <N extends keyof V>(name: N) =>
  async (context: Context, args: Parameters<V[N]>[1]): Promise<Awaited<ReturnType<V[N]>>> =>
    (await (await load())[name](context, args as never)) as Awaited<ReturnType<V[N]>>;
