import './network.css';
import { useElementSize } from '@mantine/hooks';
import type { Core, EventObject } from 'cytoscape';
import {
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import CytoscapeComponent from 'react-cytoscapejs';
import { drawingSvg } from '../../core/drawing/shapes';
import { heightOf, widthOf, type Box, type Point } from '../../core/graph/layout/space';
import { findEdge } from '../../core/graph/network';
import { legendAt, type Scene } from '../../core/graph/picture/scene';
import { counted, formatNumber } from '../../core/wording';
import { ZoomButtons } from '../figure/ZoomButtons';
import {
  endsOf,
  livePoints,
  nodeId,
  paintsEdges,
  selectionOf,
  showScene,
  showSelection,
  STYLESHEET,
} from './elements';
import { edgeAt, emphasisedEdges, paintAbove, paintBelow } from './painting';
import type { Selection } from './state';

interface Props {
  scene: Scene;
  /** The view fits the picture whenever this changes to another than ''. */
  layoutKey: string;
  selection: Selection;
  /** Nodes to bring to the middle. */
  centreOn?: string[];
  onSelect: (selection: Selection) => void;
  onOpen?: (node: string) => void;
  /** Without it, nodes cannot be dragged. */
  onMove?: (points: Point[]) => void;
  onDelete: () => void;
}

// react-cytoscapejs compares these on every render, so the scene goes in through `showScene`.
const NO_ELEMENTS: never[] = [];
const MOST_FITTED_ZOOM = 1.5;
const REST_MS = 150;
const PANS: Record<string, Point> = {
  ArrowLeft: { x: 60, y: 0 },
  ArrowRight: { x: -60, y: 0 },
  ArrowUp: { x: 0, y: 60 },
  ArrowDown: { x: 0, y: -60 },
};

const fittedZoom = (box: Box, width: number, height: number): number =>
  Math.min(MOST_FITTED_ZOOM, (width - 40) / widthOf(box), height / heightOf(box));

const viewportOf = (cy: Core): string => JSON.stringify([cy.zoom(), cy.pan()]);

function fit(cy: Core, box: Box): void {
  const zoom = fittedZoom(box, cy.resize().width(), cy.height());
  cy.viewport({
    zoom,
    pan: {
      x: (cy.width() - 30 - zoom * (box.left + box.right)) / 2,
      y: (cy.height() - zoom * (box.top + box.bottom)) / 2,
    },
  });
}

function tipOf({ network, marks }: Scene, ends: string[]): string {
  const [a, b] = ends.map((end) => network.nodes.indexOf(end));
  if (b !== undefined) return `${ends.join(' – ')}: r = ${formatNumber(network.r[findEdge(network, a, b)])}`;
  const degree = network.from.filter((from, edge) => from === a || network.to[edge] === a).length;
  return `${marks[a]?.locus ? `${marks[a].label}, ` : ''}${ends[0]}: ${counted(degree, 'neighbour')}`;
}

export function NetworkCanvas({
  scene,
  layoutKey,
  selection,
  centreOn,
  onSelect,
  onOpen,
  onMove,
  onDelete,
}: Props): ReactElement {
  const [cy, setCy] = useState<Core>();
  const [tip, setTip] = useState<Point & { text: string }>();
  const { ref: stage, width, height } = useElementSize();
  const below = useRef<HTMLCanvasElement>(null);
  const above = useRef<HTMLCanvasElement>(null);
  const panels = useRef<Point[][]>([]);
  const emphasised = useMemo(() => emphasisedEdges(scene, selection), [scene, selection]);

  const paint = useEffectEvent((view: Core, moving: boolean) => {
    if (!below.current || !above.current || panels.current[0]?.length !== scene.points.length) return;
    paintBelow(below.current, view, scene, panels.current, emphasised, moving);
    paintAbove(above.current, view, scene, panels.current);
  });
  const open = useEffectEvent(({ target }: EventObject) => onOpen?.(endsOf(target)[0]));
  const fitted = useRef('');
  const fitScene = useEffectEvent((view: Core, unlessMoved: boolean) => {
    if (unlessMoved && (!layoutKey || fitted.current !== viewportOf(view))) return;
    fit(view, scene.bounds);
    fitted.current = viewportOf(view);
  });
  const handle = useEffectEvent((view: Core, { type, target, position, renderedPosition }: EventObject) => {
    const element = target === view ? undefined : target;
    if (type === 'mouseover')
      setTip(
        element && { x: renderedPosition.x, y: renderedPosition.y - 10, text: tipOf(scene, endsOf(element)) },
      );
    else if (type === 'dragfreeon') {
      const panel = element.data('panel') as number;
      const { offset } = scene.panels[panel];
      onMove?.(livePoints(view, scene, panel).map(({ x, y }) => ({ x: x - offset.x, y: y - offset.y })));
    } else if (type === 'tap' || type === 'boxend') {
      const edge =
        type === 'tap' && !element && paintsEdges(scene)
          ? edgeAt(scene, panels.current, position, 4 / view.zoom())
          : -1;
      const { nodes, from, to } = scene.network;
      // Cytoscape changes its selection after these events.
      setTimeout(() =>
        onSelect(edge < 0 ? selectionOf(view) : { nodes: [], edges: [[nodes[from[edge]], nodes[to[edge]]]] }),
      );
    }
  });

  useEffect(() => {
    if (!cy) return undefined;
    let resting: ReturnType<typeof setTimeout>;
    const onRender = (): void => {
      paint(cy, true);
      clearTimeout(resting);
      resting = setTimeout(() => paint(cy, false), REST_MS);
    };
    cy.on('render', onRender);
    cy.on('mouseover dragfreeon tap boxend', (event) => handle(cy, event));
    cy.on('dbltap', 'node', (event) => open(event));
    cy.on('mouseout grab viewport', () => setTip(undefined));
    return () => {
      clearTimeout(resting);
      cy.off('dbltap', 'node');
      cy.off('render mouseover dragfreeon tap boxend mouseout grab viewport');
    };
  }, [cy]);

  useEffect(() => {
    if (!cy) return;
    showScene(cy, scene);
    panels.current = scene.panels.map((_, panel) => livePoints(cy, scene, panel));
  }, [cy, scene]);
  useEffect(() => {
    if (!cy) return;
    showSelection(cy, selection);
    cy.forceRender();
  }, [cy, scene, selection]);

  // A picture that keeps its positions keeps its view too.
  const [fittedKey, setFittedKey] = useState(layoutKey);
  if (layoutKey && layoutKey !== fittedKey) setFittedKey(layoutKey);
  useEffect(() => {
    if (cy && width > 0) fitScene(cy, false);
  }, [cy, fittedKey, scene.panels.length, width, height]);
  // The modules' titles come later, and may need more room.
  useEffect(() => {
    if (cy) fitScene(cy, true);
  }, [cy, scene.bounds]);

  useEffect(() => {
    if (!cy || !centreOn) return;
    const nodes = centreOn.reduce(
      (found, node) => found.union(cy.getElementById(nodeId(0, node))),
      cy.collection(),
    );
    if (nodes.length === 1) cy.zoom(Math.max(cy.zoom(), 1.1)).center(nodes);
  }, [cy, centreOn]);

  const zoomBy = (factor: number): void =>
    void cy?.zoom({ level: cy.zoom() * factor, renderedPosition: { x: width / 2, y: height / 2 } });
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Delete' || event.key === 'Backspace') onDelete();
    else if (event.key === 'Escape') onSelect({ nodes: [], edges: [] });
    else if (Object.hasOwn(PANS, event.key)) cy?.panBy(PANS[event.key]);
    else return;
    event.preventDefault();
  };
  // The stage's height depends on the legend's, so the legend goes by the width alone.
  const legend = legendAt(scene.legend, width / widthOf(scene.bounds), width - 16);
  return (
    <div className="network" aria-busy={!cy}>
      <div
        className="network-stage"
        ref={stage}
        role="application"
        aria-label="Network picture. Arrow keys pan, and Delete removes the selection."
        tabIndex={0}
        onKeyDown={onKeyDown}
        onPointerDown={({ currentTarget }) => currentTarget.focus()}
      >
        <canvas ref={below} />
        <CytoscapeComponent
          className="network-cytoscape"
          elements={NO_ELEMENTS}
          stylesheet={STYLESHEET}
          cy={setCy}
          autoungrabify={!onMove}
          boxSelectionEnabled
          minZoom={0.02}
          maxZoom={6}
        />
        <canvas ref={above} />
        {tip && (
          <div className="network-tip" style={{ left: tip.x, top: tip.y }}>
            {tip.text}
          </div>
        )}
        <ZoomButtons onZoom={zoomBy} onFit={() => cy && fit(cy, scene.bounds)} />
      </div>
      {width > 0 && legend.height > 0 && (
        <img
          className="network-legend"
          alt={`Legend: ${scene.legend.map(({ title, keys }) => `${title}: ${keys.map(({ label }) => label).join(', ')}`).join('. ')}`}
          src={`data:image/svg+xml,${encodeURIComponent(drawingSvg(legend))}`}
        />
      )}
    </div>
  );
}
