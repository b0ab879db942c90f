import type { Core, ElementDefinition } from 'cytoscape';
import { useEffect, useState } from 'react';
import { nextTurn } from '../../../core/task';

const CHANGES_PER_FRAME = 32;
// Cytoscape's first drawings are its slowest.
const FIRST_CHANGES = 6;

/** What brings one element in line with its definition, if anything has to. */
function changeFor(cy: Core, definition: ElementDefinition): (() => unknown) | undefined {
  const { data, position, selected = false } = definition;
  const element = cy.getElementById(data.id as string);
  if (element.empty()) return () => cy.add(structuredClone(definition));
  const shown = element.data() as Record<string, unknown>;
  const restyled = Object.keys(data).some((key) => shown[key] !== data[key]);
  const moved =
    position &&
    !element.grabbed() &&
    Math.hypot(element.position().x - position.x, element.position().y - position.y) > 0.1;
  if (!restyled && !moved && selected === element.selected()) return undefined;
  return () => {
    if (restyled) element.data(data);
    if (moved) element.position(position);
    return selected ? element.select() : element.unselect();
  };
}

/** After the next frame is drawn. A hidden tab draws none. */
async function nextFrame(): Promise<void> {
  if (!document.hidden) await new Promise(requestAnimationFrame);
  await nextTurn();
}

async function showElements(
  cy: Core,
  elements: readonly ElementDefinition[],
  signal: AbortSignal,
  onBehind: () => void,
): Promise<void> {
  const wanted = new Set(elements.map(({ data }) => data.id));
  cy.elements()
    .filter((element) => !wanted.has(element.id()))
    .remove();
  const changes = elements.flatMap((definition) => changeFor(cy, definition) ?? []);
  if (changes.length > CHANGES_PER_FRAME) {
    onBehind();
    // Waits two frames, so that the painted canvas shows before Cytoscape starts its slow work.
    await nextFrame();
    await nextFrame();
  }
  while (changes.length > 0 && !signal.aborted) {
    const count = Math.min(CHANGES_PER_FRAME, Math.max(FIRST_CHANGES, cy.elements().length));
    cy.batch(() => changes.splice(0, count).forEach((change) => change()));
    if (changes.length > 0) await nextFrame();
  }
}

/**
 * Makes Cytoscape hold these elements. It touches only what differs, a few in each frame, so that the page stays alive.
 * It is `behind` while that takes several frames.
 */
export function useElements(
  cy: Core | undefined,
  elements: readonly ElementDefinition[],
): { busy: boolean; behind: boolean } {
  const [shown, setShown] = useState<readonly ElementDefinition[]>();
  const [behind, setBehind] = useState(true);
  useEffect(() => {
    if (!cy) return undefined;
    const abort = new AbortController();
    void showElements(cy, elements, abort.signal, () => setBehind(true)).then(() => {
      if (abort.signal.aborted) return;
      setShown(elements);
      setBehind(false);
    });
    return () => abort.abort();
  }, [cy, elements]);
  return { busy: shown !== elements, behind };
}
