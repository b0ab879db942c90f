import type { Core } from 'cytoscape';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { heightOf, widthOf, type Box } from '../../../core/graph/layout/space';

const MOST_FITTED_ZOOM = 1.5;
// Keeps the picture clear of the zoom buttons.
const RIGHT_MARGIN = 34;

const viewportOf = (cy: Core): string => JSON.stringify([cy.zoom(), cy.pan()]);

export function fit(cy: Core, box: Box): void {
  const { clientWidth, clientHeight: height } = cy.container() as HTMLElement;
  if (clientWidth !== cy.width() || height !== cy.height()) cy.resize();
  const width = clientWidth - RIGHT_MARGIN;
  const zoom = Math.min(MOST_FITTED_ZOOM, width / widthOf(box), height / heightOf(box));
  cy.viewport({
    zoom,
    pan: { x: (width - zoom * (box.left + box.right)) / 2, y: (height - zoom * (box.top + box.bottom)) / 2 },
  });
}

export interface Fitting {
  bounds: Box;
  /** A new one is fitted into the view. A layout that keeps its positions, whose key is '', keeps the view too. */
  layoutKey: string;
  /** Copies of the picture side by side: a change is fitted too. */
  panelCount?: number;
  /** The bounds of one layout may still grow, as by titles that come later. */
  grows?: boolean;
}

export function useFitting(
  cy: Core | undefined,
  { bounds, layoutKey, panelCount, grows }: Fitting,
  width: number,
  height: number,
): void {
  const [fittedKey, setFittedKey] = useState(layoutKey);
  if (layoutKey && layoutKey !== fittedKey) setFittedKey(layoutKey);
  const fitted = useRef('');
  const refit = useEffectEvent((always: boolean) => {
    if (!cy || width === 0 || !(always || fitted.current === '' || fitted.current === viewportOf(cy))) return;
    fit(cy, bounds);
    fitted.current = viewportOf(cy);
  });
  useEffect(() => refit(true), [cy, fittedKey, panelCount]);
  // A view that the user has moved stays. Otherwise it follows the frame and the picture.
  useEffect(() => refit(false), [width, height]);
  useEffect(() => (grows ? refit(false) : undefined), [grows, bounds]);
}
