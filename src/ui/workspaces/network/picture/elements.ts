import type { ElementDefinition, StylesheetJson } from 'cytoscape';
import { NODE_RIM } from '../../../../core/drawing/legend';
import { INK } from '../../../../core/drawing/style';
import { panelPoints, type Scene } from '../../../../core/graph/picture/scene';

// Cytoscape takes about a third of a millisecond to style and draw an element, on every change,
// and more for an edge or a label. So it holds nodes alone, and the rest is painted around it.
const MOST_OWN = 400;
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
