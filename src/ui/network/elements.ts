import type { Core, ElementDefinition, StylesheetJson } from 'cytoscape';
import { NODE_RIM } from '../../core/drawing/legend';
import { INK } from '../../core/drawing/style';
import { panelPoints, type Scene } from '../../core/graph/picture/scene';
import { nextTurn } from '../../core/task';

// Cytoscape takes about a third of a millisecond to style and draw an element, on every change,
// and more for an edge or a label. So it holds nodes alone, and the rest is painted around it.
const MOST_OWN = 400;
const CHANGES_PER_FRAME = 40;
const MOST_DRAGGED = 150;

/** A crowded scene's nodes are painted too. Cytoscape then holds just those that can be dragged next. */
export function isCrowded({ network, panels }: Scene): boolean {
  return network.nodes.length * panels.length > MOST_OWN;
}

export const STYLESHEET: StylesheetJson = [
  {
    selector: 'node',
    style: {
      width: 'data(size)',
      height: 'data(size)',
      'background-color': 'data(fill)',
      'border-color': NODE_RIM,
      'border-width': 1,
    },
  },
  { selector: 'node:selected', style: { 'border-color': INK, 'border-width': 2 } },
];

export function elementsOf(scene: Scene, selected: readonly string[], hovered?: string): ElementDefinition[] {
  const { network, marks, panels } = scene;
  const { nodes } = network;
  const crowded = isCrowded(scene);
  const chosen = new Set(selected);
  const draggable = (node: string): boolean =>
    node === hovered || (chosen.has(node) && chosen.size * panels.length <= MOST_DRAGGED);
  const held = [...nodes.keys()].filter((node) => !crowded || draggable(nodes[node]));
  const points = panelPoints(scene);
  return panels.flatMap(({ fills }, panel) =>
    held.map((i) => ({
      data: { id: `${panel}\t${nodes[i]}`, name: nodes[i], panel, size: 2 * marks[i].radius, fill: fills[i] },
      position: points[panel][i],
      selected: chosen.has(nodes[i]),
    })),
  );
}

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

/** Makes Cytoscape hold these elements. It touches only what differs, a few in each frame, so that the page stays alive. */
export async function showElements(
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
    // The painted picture comes first.
    await nextFrame();
  }
  while (changes.length > 0 && !signal.aborted) {
    cy.batch(() => changes.splice(0, CHANGES_PER_FRAME).forEach((change) => change()));
    if (changes.length > 0) await nextFrame();
  }
}
