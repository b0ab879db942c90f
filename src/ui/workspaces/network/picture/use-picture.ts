import { useEffect, useMemo, useState } from 'react';
import { problemText } from '../../../../core/errors';
import { withPositions, type KeptPositions } from '../../../../core/graph/layout/kept';
import { withParams } from '../../../../project/edit';
import type { NetworkView } from '../../../../project/queries/network/look';
import type { Picture } from '../../../../project/queries/network/picture';
import type { Chain } from '../../../../project/steps/network/chain';
import { useProject } from '../../../shared/state/project';
import { useQuery, type QueryState } from '../../../shared/state/use-query';
import { useLive } from '../state';

interface Slid {
  cutoff: number;
  kept?: KeptPositions;
}

/**
 * The picture as soon as it can be had: first without the modules' terms, and while the slider is held at
 * its cutoff. A slid cutoff waits for the last one's answer, so that a fast hand cannot starve the picture.
 */
export function usePicture({ origin }: Chain, view: NetworkView): QueryState<Picture> {
  const project = useProject();
  const held = useLive((live) => live.cutoff);
  const [slid, setSlid] = useState<Slid>();
  const sliding = held !== undefined ? slid : undefined;
  const draft = useMemo(
    () => sliding && withParams(project, origin.id, { cutoff: sliding.cutoff }),
    [project, origin.id, sliding],
  );
  const untitled = useQuery(
    'networkPicture',
    { ...view, ...(sliding && { kept: sliding.kept, focus: undefined }), untitled: true },
    draft,
  );
  const titled = useQuery(
    'networkPicture',
    view.terms && held === undefined && untitled.data && !untitled.pending ? view : undefined,
  );

  if (!untitled.pending && held !== slid?.cutoff)
    setSlid(held === undefined ? undefined : { cutoff: held, kept: useLive.getState().positions });

  const { data } = untitled;
  const whole = data && !data.overview && view.focus === undefined;
  const kept = sliding?.kept ?? view.kept;
  useEffect(() => {
    if (untitled.pending) return;
    useLive.setState({
      positions: whole ? withPositions(kept ?? [], data.scene.network.nodes, data.scene.points) : kept,
    });
  }, [data, whole, kept, untitled.pending]);
  useEffect(() => () => useLive.setState({ positions: undefined }), []);

  if (titled.data && !titled.pending) return titled;
  if (!data || !titled.problem) return untitled;
  return {
    ...untitled,
    data: {
      ...data,
      warnings: [...data.warnings, { message: `The modules have no labels. ${problemText(titled.problem)}` }],
    },
  };
}
