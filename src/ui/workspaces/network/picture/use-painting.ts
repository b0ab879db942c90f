import type { Core } from 'cytoscape';
import { useEffect, useEffectEvent, useRef, type RefObject } from 'react';
import { paintAbove, paintBelow, type Frame } from './painting';

const REST_MS = 150;
const MOVES = 'viewport drag resize';

type Canvas = RefObject<HTMLCanvasElement | null>;

/** Keeps a canvas below Cytoscape and one above it painted: at most once a frame, and finely once all is at rest. */
export function usePainting(
  cy: Core | undefined,
  { scene, panels, emphasis, whole }: Omit<Frame, 'cy' | 'moving'>,
): { below: Canvas; above: Canvas } {
  const below = useRef<HTMLCanvasElement>(null);
  const above = useRef<HTMLCanvasElement>(null);
  const paint = useEffectEvent((moving: boolean) => {
    if (!cy || !below.current || !above.current) return;
    paintBelow(below.current, { cy, scene, panels, emphasis, whole, moving });
    paintAbove(above.current, { cy, scene, panels, emphasis, whole, moving });
  });

  useEffect(() => {
    if (!cy) return undefined;
    let frame = requestAnimationFrame(() => paint(false));
    let rest: ReturnType<typeof setTimeout> | undefined;
    const stop = (): void => {
      cancelAnimationFrame(frame);
      clearTimeout(rest);
    };
    const onMove = (): void => {
      stop();
      frame = requestAnimationFrame(() => paint(true));
      rest = setTimeout(() => paint(false), REST_MS);
    };
    cy.on(MOVES, onMove);
    return () => {
      stop();
      cy.off(MOVES, onMove);
    };
  }, [cy, scene, emphasis, whole]);
  return { below, above };
}
