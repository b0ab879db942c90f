import type { Core } from 'cytoscape';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { heightOf, widthOf, type Box } from '../../core/graph/layout/space';
import type { Scene } from '../../core/graph/picture/scene';

const MOST_FITTED_ZOOM = 1.5;
// Keeps the picture clear of the zoom buttons.
const RIGHT_MARGIN = 34;

const viewportOf = (cy: Core): string => JSON.stringify([cy.zoom(), cy.pan()]);

export function fit(cy: Core, box: Box): void {
  const [width, height] = [cy.resize().width() - RIGHT_MARGIN, cy.height()];
  const zoom = Math.min(MOST_FITTED_ZOOM, width / widthOf(box), height / heightOf(box));
  cy.viewport({
    zoom,
    pan: { x: (width - zoom * (box.left + box.right)) / 2, y: (height - zoom * (box.top + box.bottom)) / 2 },
  });
}

/** Fits a new layout into the view. One that keeps its positions, whose key is '', keeps the view too. */
export function useFitting(
  cy: Core | undefined,
  scene: Scene,
  layoutKey: string,
  width: number,
  height: number,
): void {
  const [fittedKey, setFittedKey] = useState(layoutKey);
  if (layoutKey && layoutKey !== fittedKey) setFittedKey(layoutKey);
  const fitted = useRef('');
  const refit = useEffectEvent((always: boolean) => {
    if (!cy || width === 0 || !(always || fitted.current === '' || fitted.current === viewportOf(cy))) return;
    fit(cy, scene.bounds);
    fitted.current = viewportOf(cy);
  });
  useEffect(() => refit(true), [cy, fittedKey, scene.panels.length]);
  // A view that the user has moved stays. Otherwise it follows the frame, and the titles, which come later.
  useEffect(() => refit(false), [width, height]);
  useEffect(() => (layoutKey ? refit(false) : undefined), [layoutKey, scene.bounds]);
}
