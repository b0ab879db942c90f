import type { Core, ElementDefinition, StylesheetJson } from 'cytoscape';
import { NODE_RIM } from '../../core/drawing/legend';
import { FONT, INK } from '../../core/drawing/style';
import { panelPoints, type Scene } from '../../core/graph/picture/scene';

// Cytoscape takes about a third of a millisecond to style and draw an element, on every change.
const MOST_OWN = { nodes: 400, edges: 1200 };
const CHANGES_PER_FRAME = 50;
const MOST_DRAGGED = 150;
/** In pixels: smaller labels are left out until the user zooms in. */
export const LEAST_LEGIBLE = 3.5;

/** A crowded scene is painted below Cytoscape, which then holds just the nodes that can be dragged next. */
export function isCrowded({ network, panels }: Scene): boolean {
  return (
    network.nodes.length * panels.length > MOST_OWN.nodes || network.r.length * panels.length > MOST_OWN.edges
  );
}

export const STYLESHEET: StylesheetJson = [
  {
    selector: 'node',
    style: {
      width: 'data(size)',
      height: 'data(size)',
      label: 'data(label)',
      'background-color': 'data(fill)',
      'border-color': NODE_RIM,
      'border-width': 1,
      color: INK,
      'font-family': FONT,
      'font-size': 'data(fontSize)',
      'min-zoomed-font-size': LEAST_LEGIBLE,
      'text-valign': 'bottom',
      'text-margin-y': 1,
      'text-outline-color': '#fff',
      'text-outline-width': 1.2,
      'text-events': 'yes',
    },
  },
  {
    selector: 'edge',
    style: {
      'curve-style': 'haystack',
      'haystack-radius': 0,
      width: 'data(width)',
      'line-color': 'data(colour)',
      events: 'no',
    },
  },
  { selector: 'node:selected', style: { 'border-color': INK, 'border-width': 2 } },
];

const nodeId = (panel: number, node: string): string => `${panel}\t${node}`;

export function elementsOf(scene: Scene, selected: readonly string[], hovered?: string): ElementDefinition[] {
  const {
    network: { nodes, from, to },
    marks,
    fonts,
    edges,
    panels,
  } = scene;
  const crowded = isCrowded(scene);
  const chosen = new Set(selected);
  const draggable = (node: string): boolean =>
    node === hovered || (chosen.has(node) && chosen.size * panels.length <= MOST_DRAGGED);
  const held = [...nodes.keys()].filter((node) => !crowded || draggable(nodes[node]));
  const points = panelPoints(scene);
  return panels.flatMap(({ fills }, panel): ElementDefinition[] => [
    ...held.map((i) => ({
      data: {
        id: nodeId(panel, nodes[i]),
        name: nodes[i],
        panel,
        label: crowded ? '' : marks[i].label,
        size: 2 * marks[i].radius,
        fill: fills[i],
        fontSize: fonts.label || 1,
      },
      position: points[panel][i],
      selected: chosen.has(nodes[i]),
    })),
    ...Array.from(crowded ? [] : from, (a, edge) => {
      const [source, target] = [a, to[edge]].map((node) => nodeId(panel, nodes[node]));
      return { data: { id: `${source}\t${target}`, source, target, ...edges.strokes[edges.strokeOf[edge]] } };
    }),
  ]);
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
  if (changes.length > CHANGES_PER_FRAME) onBehind();
  while (changes.length > 0 && !signal.aborted) {
    cy.batch(() => changes.splice(0, CHANGES_PER_FRAME).forEach((change) => change()));
    if (changes.length > 0 && !document.hidden) await new Promise(requestAnimationFrame);
  }
}
