import type { Core } from 'cytoscape';
import { BASELINE, type Text } from '../../core/drawing/shapes';
import { FONT, INK } from '../../core/drawing/style';
import { indexByName } from '../../core/indices';
import type { Point } from '../../core/graph/layout/space';
import { findEdge } from '../../core/graph/network';
import { locusText, type Scene } from '../../core/graph/picture/scene';
import { LEAST_LEGIBLE, paintsEdges, SELECTED } from './elements';
import type { Selection } from './state';

type Pen = CanvasRenderingContext2D;

// Lines up to a pixel wide are drawn several times faster, so wider ones wait until the view rests.
const HAIRLINE = 0.99;
// A long path is slower to stroke than its pieces.
const EDGES_PER_PATH = 64;
const MOST_EMPHASISED = 300;

/** A cleared canvas that draws in the network's own units. */
function penFor(canvas: HTMLCanvasElement, cy: Core): Pen {
  const [width, height] = [cy.width(), cy.height()].map((side) => Math.round(side * devicePixelRatio));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const pen = canvas.getContext('2d') as Pen;
  const scale = cy.zoom() * devicePixelRatio;
  pen.resetTransform();
  pen.clearRect(0, 0, width, height);
  pen.setTransform(scale, 0, 0, scale, cy.pan().x * devicePixelRatio, cy.pan().y * devicePixelRatio);
  return pen;
}

function strokeEdges(
  pen: Pen,
  { network: { from, to } }: Scene,
  points: readonly Point[],
  edges: readonly number[],
): void {
  for (let start = 0; start < edges.length; start += EDGES_PER_PATH) {
    pen.beginPath();
    for (const edge of edges.slice(start, start + EDGES_PER_PATH)) {
      pen.moveTo(points[from[edge]].x, points[from[edge]].y);
      pen.lineTo(points[to[edge]].x, points[to[edge]].y);
    }
    pen.stroke();
  }
}

/** The chosen edges, those of a single chosen node, or those among a few. */
export function emphasisedEdges({ network }: Scene, { nodes, edges }: Selection): number[] {
  const index = indexByName(network.nodes);
  const chosen = new Set(nodes.map((node) => index.get(node)));
  const ends = Math.min(2, chosen.size);
  const among =
    ends === 0
      ? []
      : [...network.from.keys()].filter(
          (edge) => Number(chosen.has(network.from[edge])) + Number(chosen.has(network.to[edge])) >= ends,
        );
  const named = edges
    .map(([a, b]) => findEdge(network, index.get(a) ?? -1, index.get(b) ?? -1))
    .filter((edge) => edge >= 0);
  return [...(among.length <= MOST_EMPHASISED && chosen.size <= 12 ? among : []), ...named];
}

export function paintBelow(
  canvas: HTMLCanvasElement,
  cy: Core,
  scene: Scene,
  panels: readonly Point[][],
  emphasised: readonly number[],
  moving: boolean,
): void {
  const pen = penFor(canvas, cy);
  for (const { x, y, radius, stroke = INK } of scene.guides) {
    pen.beginPath();
    pen.arc(x, y, radius, 0, 2 * Math.PI);
    pen.strokeStyle = stroke;
    pen.lineWidth = 1 / cy.zoom();
    pen.stroke();
  }
  if (paintsEdges(scene)) paintEdges(pen, cy, scene, panels, moving);
  Object.assign(pen, { strokeStyle: SELECTED, lineWidth: Math.max(4, 3 / cy.zoom()) });
  for (const points of panels) strokeEdges(pen, scene, points, emphasised);
}

function paintEdges(pen: Pen, cy: Core, scene: Scene, panels: readonly Point[][], moving: boolean): void {
  const { from, to } = scene.network;
  const { x1, y1, x2, y2 } = cy.extent();
  for (const points of panels) {
    // Cohen and Sutherland: an edge whose ends lie beyond the same side is out of sight.
    const beyond = points.map(
      ({ x, y }) => Number(x < x1) | (Number(x > x2) << 1) | (Number(y < y1) << 2) | (Number(y > y2) << 3),
    );
    const byStroke = scene.edges.strokes.map((): number[] => []);
    scene.edges.strokeOf.forEach(
      (stroke, edge) => beyond[from[edge]] & beyond[to[edge]] || byStroke[stroke].push(edge),
    );
    scene.edges.strokes.forEach(({ colour, width }, stroke) => {
      pen.strokeStyle = colour;
      pen.lineWidth = moving ? Math.min(width, HAIRLINE / (cy.zoom() * devicePixelRatio)) : width;
      strokeEdges(pen, scene, points, byStroke[stroke]);
    });
  }
}

function write(pen: Pen, { x, y, text, size, fill = INK, bold }: Text): void {
  Object.assign(pen, {
    font: `${bold ? 'bold ' : ''}${size}px ${FONT}`,
    fillStyle: fill,
    lineWidth: size / 4,
  });
  pen.strokeText(text, x, y + BASELINE * size);
  pen.fillText(text, x, y + BASELINE * size);
}

export function paintAbove(
  canvas: HTMLCanvasElement,
  cy: Core,
  scene: Scene,
  panels: readonly Point[][],
): void {
  const pen = penFor(canvas, cy);

  Object.assign(pen, { strokeStyle: '#fff', lineJoin: 'round', textAlign: 'center' });
  const { x1, y1, x2, y2 } = cy.extent();
  for (const points of scene.fonts.locus * cy.zoom() >= LEAST_LEGIBLE ? panels : []) {
    points.forEach((point, node) => {
      if (scene.marks[node].locus && point.x > x1 && point.x < x2 && point.y > y1 && point.y < y2)
        write(pen, locusText(scene.marks[node], point, scene.fonts));
    });
  }
  scene.titles.forEach((title) => write(pen, title));
}

/** The painted edge within `reach` of a point, or -1. */
export function edgeAt(
  { network: { from, to } }: Scene,
  panels: readonly Point[][],
  { x, y }: Point,
  reach: number,
): number {
  let nearest = -1;
  for (const points of panels) {
    for (let edge = 0; edge < from.length; edge++) {
      const [a, b] = [points[from[edge]], points[to[edge]]];
      const [dx, dy] = [b.x - a.x, b.y - a.y];
      const along = Math.max(0, Math.min(1, ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy)));
      const distance = Math.hypot(a.x + along * dx - x, a.y + along * dy - y);
      if (distance < reach) [nearest, reach] = [edge, distance];
    }
  }
  return nearest;
}
