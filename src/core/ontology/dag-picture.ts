import { path } from 'd3';
import { drawLegend, type LegendEntry } from '../drawing/legend';
import { placed, shapeSvg, svgDocument } from '../drawing/shapes';
import { strengthColour, strengthRamp } from '../drawing/significance-scale';
import { INK, textWidth, wrapText } from '../drawing/style';
import { dotId, dotLabel, escapeXml } from '../formats/escape';
import { connectedGroups, type TermEdge } from './term-graph';
import { INDIRECT } from './term-outline';

export interface DagNode {
  term: number;
  id: string;
  name: string;
  /** A last line, such as "12/40, p 3e-8". */
  caption: string;
  boxed: boolean;
  /** From 0 to 1 on the colour scale; NaN for none. */
  strength: number;
}

export interface Dag {
  nodes: DagNode[];
  edges: TermEdge[];
  /** What a box, the captions and the colours mean. */
  key: { boxed: string; caption: string; scale?: { title: string; top: string } };
}

const FONT_SIZE = 11;
const SMALL = 9.5;
const LINE = 12;
const LABEL_WIDTH = 124;
const MARGIN = 10;
const RIM = '#7d858e';

const EDGE_STYLES = new Map([
  ['is_a', { colour: '#454c54', dash: '', dot: 'solid' }],
  ['part_of', { colour: '#0072b2', dash: '6 3', dot: 'dashed' }],
  ['regulates', { colour: '#b57b00', dash: '2 2', dot: 'dotted' }],
  ['positively_regulates', { colour: '#009e73', dash: '2 2', dot: 'dotted' }],
  ['negatively_regulates', { colour: '#cc79a7', dash: '2 2', dot: 'dotted' }],
  [INDIRECT, { colour: RIM, dash: '1.5 3', dot: 'dotted' }],
]);
const styleOf = (relation: string) => EDGE_STYLES.get(relation) ?? { colour: RIM, dash: '', dot: 'solid' };

function lookOf({ id, name, caption, strength, boxed }: DagNode) {
  const title = wrapText(name, FONT_SIZE, LABEL_WIDTH);
  const notes = [id === name ? '' : id, caption].filter(Boolean);
  const widths = [
    ...title.map((line) => textWidth(line, FONT_SIZE)),
    ...notes.map((line) => textWidth(line, SMALL)),
  ];
  return {
    title,
    notes,
    width: Math.ceil(Math.max(...widths)) + (boxed ? 10 : 16),
    height: (title.length + notes.length) * LINE + 7,
    fill: Number.isNaN(strength) ? '#ffffff' : strengthColour(strength),
    ink: strength > 0.66 ? '#ffffff' : INK,
  };
}

/** Edges lead from child to parent, with the roots on top. Sizes are fixed, so that our drawing fits the layout. */
export function dagDot({ nodes, edges }: Dag): string {
  const ids = new Map(nodes.map(({ term, id }) => [term, dotId(id)]));
  const inches = (points: number): string => (points / 72).toFixed(3);
  // The three aspects stand side by side; many small parts are packed.
  const parts = connectedGroups({ terms: [...ids.keys()], edges }).length;
  return [
    'digraph terms {',
    `  graph [rankdir=BT, nodesep=0.12, ranksep=0.36, pack=14, packmode="${parts <= 3 ? 'array_b3' : 'graph'}"];`,
    `  node [shape=box, fixedsize=true, fontname=Helvetica, fontsize=${SMALL}];`,
    '  edge [arrowsize=0.6];',
    ...nodes.map((node) => {
      const { title, notes, width, height, fill, ink } = lookOf(node);
      const outline = node.boxed ? 'style=filled, penwidth=1.8' : `style="filled,rounded", color="${RIM}"`;
      const label = dotLabel([...title, ...notes].join('\n'));
      return `  ${ids.get(node.term)} [label=${label}, width=${inches(width)}, height=${inches(height)}, ${outline}, fillcolor="${fill}", fontcolor="${ink}"];`;
    }),
    ...edges.map(({ child, parent, relation }) => {
      const { colour, dot } = styleOf(relation);
      return `  ${ids.get(child)} -> ${ids.get(parent)} [tooltip=${relation}, style=${dot}, color="${colour}"];`;
    }),
    '}\n',
  ].join('\n');
}

/** The part of Graphviz's json0 that is used. Objects are in the order of the nodes. */
interface Layout {
  bb: string;
  objects?: { pos: string }[];
  edges?: { tail: number; head: number; pos: string }[];
}

type Point = [number, number];

function nodeSvg(node: DagNode, [x, y]: Point): string {
  const { title, notes, width, height, fill, ink } = lookOf(node);
  const lines = [...title, ...notes].map((text, i) =>
    shapeSvg({
      type: 'text',
      x,
      y: y - height / 2 + 3.5 + (i + 0.5) * LINE,
      text,
      size: i < title.length ? FONT_SIZE : SMALL,
      fill: ink,
    }),
  );
  const outline = node.boxed ? `stroke="${INK}" stroke-width="1.8"` : `rx="13" stroke="${RIM}"`;
  return (
    `<g data-pick="${escapeXml(node.id)}"><rect x="${(x - width / 2).toFixed(1)}" y="${(y - height / 2).toFixed(1)}" ` +
    `width="${width}" height="${height}" fill="${fill}" ${outline}/>${lines.join('')}</g>`
  );
}

/** Graphviz gives the arrow's tip, then a chain of cubic curves that stops short of it. */
function edgeSvg([tip, start, ...controls]: Point[], relation: string): string {
  const { colour, dash } = styleOf(relation);
  const curve = path();
  curve.moveTo(...start);
  for (let i = 0; i + 2 < controls.length; i += 3)
    curve.bezierCurveTo(...controls[i], ...controls[i + 1], ...controls[i + 2]);
  const [x, y] = controls.at(-1) ?? start;
  const [dx, dy] = [0.4 * (tip[1] - y), 0.4 * (x - tip[0])];
  const head = [...tip, x + dx, y + dy, x - dx, y - dy].map((value) => value.toFixed(1)).join(' ');
  return `<path d="${curve}" fill="none" stroke="${colour}"${dash && ` stroke-dasharray="${dash}"`}/><polygon points="${head}" fill="${colour}"/>`;
}

function legendSvg({ edges, key }: Dag, width: number, top: number): { elements: string[]; height: number } {
  const relations = [...EDGE_STYLES.keys()].filter((relation) =>
    edges.some((edge) => edge.relation === relation),
  );
  const entries: LegendEntry[] = [
    ...(key.scale
      ? [
          {
            title: key.scale.title,
            keys: [{ label: '0', ramp: strengthRamp(24), middle: '', end: key.scale.top }],
          },
        ]
      : []),
    ...[`Boxes: ${key.boxed}`, key.caption].filter(Boolean).map((title) => ({ title, keys: [] })),
    ...(relations.length > 0
      ? [
          {
            title: 'Edges',
            keys: relations.map((relation) => ({
              label: relation === INDIRECT ? 'through terms that are not drawn' : relation,
              stroke: styleOf(relation).colour,
              width: 1.5,
            })),
          },
        ]
      : []),
  ];
  // A large graph is seen from afar, so its legend grows with it.
  const scale = Math.max(1, Math.max(width / 900, top / 800));
  const { shapes, height } = drawLegend(entries, width / scale);
  const elements = shapes.map((shape) => {
    const dash =
      shape.type === 'line' && [...EDGE_STYLES.values()].find(({ colour }) => colour === shape.stroke)?.dash;
    const svg = shapeSvg(placed(shape, MARGIN, top, scale));
    return dash ? `<g stroke-dasharray="${dash}">${svg}</g>` : svg;
  });
  return { elements, height: height * scale };
}

/** Draws the graph where Graphviz's dot put it. */
export function dagSvg(dag: Dag, json: string): string {
  const layout = JSON.parse(json) as Layout;
  const [left, bottom, right, top] = layout.bb.split(',').map(Number);
  const width = Math.max(right - left, 600);
  const shift = MARGIN - left + (width - (right - left)) / 2;
  const pointOf = (text: string): Point => {
    const [x, y] = text.replace('e,', '').split(',').map(Number);
    return [Math.round(10 * (x + shift)) / 10, Math.round(10 * (top - y + MARGIN)) / 10];
  };
  const relations = new Map(dag.edges.map(({ child, parent, relation }) => [`${child} ${parent}`, relation]));
  const legend = legendSvg(dag, width, top - bottom + 2 * MARGIN);
  return svgDocument(width + 2 * MARGIN, top - bottom + legend.height + 3 * MARGIN, [
    ...(layout.edges ?? []).map(({ tail, head, pos }) =>
      edgeSvg(
        pos.split(' ').map(pointOf),
        relations.get(`${dag.nodes[tail].term} ${dag.nodes[head].term}`) ?? '',
      ),
    ),
    ...(layout.objects ?? []).map(({ pos }, i) => nodeSvg(dag.nodes[i], pointOf(pos))),
    ...legend.elements,
  ]);
}
