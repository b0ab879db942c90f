import { startTransition, useEffect, useMemo, useRef, useState } from 'react';
import type { Problem } from '../../../core/errors';
import type { Stamp } from '../../../project/engine';
import type { Analysis } from '../../../project/model';
import type { QueryAnswer, QueryArgs, QueryName } from '../../../project/queries';
import { send, useActivity } from './engine';
import { useHistory } from './project';

export interface QueryState<T> {
  /** The latest answer, which stays while a newer one is made. Its identity changes only with what it was made from. */
  data?: T;
  problem?: Problem;
  cancelled?: boolean;
  /** A newer answer is on its way. */
  pending: boolean;
}

interface Outcome {
  /** The request that this answers. */
  of?: object;
  question?: string;
  stamp?: Stamp;
  data?: unknown;
  problem?: Problem;
  cancelled?: boolean;
}

/**
 * Keeps a query answered as the project changes; a newer request cancels the older.
 * With `args` undefined it asks nothing. With `draft`, it asks of that in place of the project.
 */
export function useQuery<N extends QueryName>(
  name: N,
  args: QueryArgs<N> | undefined,
  draft?: Analysis,
): QueryState<QueryAnswer<N>> {
  const inputs = useHistory(({ project }) => (draft ?? project).inputs);
  const steps = useHistory(({ project }) => (draft ?? project).steps);
  const round = useActivity((activity) => activity.round);
  const json = args === undefined ? undefined : JSON.stringify(args);
  const request = useMemo(
    () => (json === undefined ? undefined : { analysis: { inputs, steps }, name, json, round }),
    [inputs, steps, name, json, round],
  );
  const [outcome, setOutcome] = useState<Outcome>({});
  const last = useRef(outcome);

  useEffect(() => {
    if (!request) return undefined;
    const question = request.name + request.json;
    const earlier = last.current;
    const stamp = earlier.question === question ? earlier.stamp : undefined;
    const asking = send({
      analysis: request.analysis,
      name: request.name,
      args: JSON.parse(request.json),
      stamp,
    });
    let wanted = true;
    void asking.reply.then((reply) => {
      if (!wanted) return;
      if (reply.status === 'unchanged') last.current = { ...earlier, of: request };
      else if (reply.status === 'answered')
        last.current = { of: request, question, stamp: reply.stamp, data: reply.value };
      else if (reply.status === 'failed') last.current = { of: request, problem: reply.problem };
      else last.current = { of: request, cancelled: true };
      // A first answer builds its whole view, which React may then do in slices.
      if (earlier.of) setOutcome(last.current);
      else startTransition(() => setOutcome(last.current));
    });
    return () => {
      wanted = false;
      asking.cancel();
    };
  }, [request]);

  if (!request) return { pending: false };
  const { data, problem, cancelled } = outcome;
  return { data: data as QueryAnswer<N> | undefined, problem, cancelled, pending: outcome.of !== request };
}
