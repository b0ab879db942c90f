import type { Core, ElementDefinition, SingularElementArgument, StylesheetJson } from 'cytoscape';
import { NODE_RIM } from '../../core/drawing/legend';
import { FONT, INK } from '../../core/drawing/style';
import type { Point } from '../../core/graph/layout/space';
import type { Scene } from '../../core/graph/picture/scene';
import type { Selection } from './state';

export const SELECTED = '#f5b335';
/** Cytoscape strokes each edge by itself. Past this many they are painted below it, all of one kind at once. */
const MOST_OWN_EDGES = 1500;
/** In pixels: smaller labels are left out until the user zooms in. */
export const LEAST_LEGIBLE = 3.5;

export const paintsEdges = ({ network, panels }: Scene): boolean =>
  network.r.length * panels.length > MOST_OWN_EDGES;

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
    },
  },
  {
    selector: 'node:selected',
    style: {
      'border-color': INK,
      'border-width': 2.5,
      'font-weight': 'bold',
      'underlay-color': SELECTED,
      'underlay-opacity': 0.6,
      'underlay-padding': 6,
      'underlay-shape': 'ellipse',
    },
  },
];

export const nodeId = (panel: number, node: string): string => `${panel}\t${node}`;

function definitions(scene: Scene): ElementDefinition[] {
  const {
    network: { nodes, from, to },
    points,
    marks,
    fonts,
    edges,
    panels,
  } = scene;
  return panels.flatMap(({ offset, fills }, panel): ElementDefinition[] => [
    ...nodes.map((name, i) => ({
      data: {
        id: nodeId(panel, name),
        name,
        panel,
        label: marks[i].label,
        size: 2 * marks[i].radius,
        fill: fills[i],
        fontSize: fonts.label || 1,
      },
      position: { x: points[i].x + offset.x, y: points[i].y + offset.y },
    })),
    ...Array.from(paintsEdges(scene) ? [] : from, (a, edge) => {
      const [source, target] = [a, to[edge]].map((node) => nodeId(panel, nodes[node]));
      return { data: { id: `${source}\t${target}`, source, target, ...edges.strokes[edges.strokeOf[edge]] } };
    }),
  ]);
}

/** Makes Cytoscape show the scene, and touches only what differs from the last one. */
export function showScene(cy: Core, scene: Scene): void {
  const wanted = new Map(definitions(scene).map((definition) => [definition.data.id, definition]));
  cy.batch(() => {
    cy.elements()
      .filter((element) => !wanted.has(element.id()))
      .remove();
    cy.elements().forEach((element) => {
      const { data, position } = wanted.get(element.id()) as ElementDefinition;
      const shown = element.data() as Record<string, unknown>;
      wanted.delete(element.id());
      if (Object.keys(data).some((key) => shown[key] !== data[key])) element.data(data);
      if (
        element.isNode() &&
        position &&
        Math.hypot(element.position().x - position.x, element.position().y - position.y) > 0.1
      )
        element.position(position);
    });
    cy.add([...wanted.values()]);
  });
}

export function endsOf(element: SingularElementArgument): string[] {
  return element.isEdge()
    ? [element.source(), element.target()].map((end) => end.data('name') as string)
    : [element.data('name') as string];
}

export function selectionOf(cy: Core): Selection {
  const nodes = new Set(cy.nodes(':selected').map(endsOf).flat());
  const edges = new Map(
    cy.edges(':selected').map((edge) => [endsOf(edge).join('\t'), endsOf(edge) as [string, string]]),
  );
  return {
    nodes: [...nodes],
    edges: [...edges.values()].filter((ends) => !ends.some((end) => nodes.has(end))),
  };
}

export function showSelection(cy: Core, { nodes, edges }: Selection): void {
  const chosen = new Set([...nodes, ...edges.flatMap(([a, b]) => [`${a}\t${b}`, `${b}\t${a}`])]);
  cy.batch(() =>
    cy.elements().forEach((element) => {
      const selected = chosen.has(endsOf(element).join('\t'));
      if (selected !== element.selected()) element[selected ? 'select' : 'unselect']();
    }),
  );
}

/** Where each node of a panel is now, which differs from the scene during a drag. */
export function livePoints(cy: Core, { network, points }: Scene, panel: number): Point[] {
  return network.nodes.map((node, i) => cy.getElementById(nodeId(panel, node)).position() ?? points[i]);
}
