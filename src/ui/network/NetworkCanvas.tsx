import './network.css';
import { useElementSize } from '@mantine/hooks';
import type { Core, ElementDefinition, EventObject } from 'cytoscape';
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
import { widthOf, type Point } from '../../core/graph/layout/space';
import { legendAt, panelPoints, type Scene } from '../../core/graph/picture/scene';
import { ZoomButtons } from '../figure/ZoomButtons';
import { elementsOf, isCrowded, showElements, STYLESHEET } from './elements';
import { emphasisOf, hitAt, nodesBetween, tipOf, withHit } from './picking';
import { NOTHING, type Selection } from './state';
import { usePainting } from './use-painting';
import { fit, useFitting } from './use-viewport';

interface Props {
  scene: Scene;
  layoutKey: string;
  selection: Selection;
  /** Nodes that were looked for: a single one is brought to the middle. */
  centreOn?: string[];
  onSelect: (selection: Selection) => void;
  onOpen?: (node: number) => void;
  /** Without it, nodes cannot be dragged. */
  onMove?: (points: Point[]) => void;
  onDelete: () => void;
}

// react-cytoscapejs compares these on every render, so the scene goes in through `showElements`.
const NO_ELEMENTS: never[] = [];
const EVENTS = 'mousemove viewport tapstart tap dbltap boxend drag dragfreeon';
const REACH_PIXELS = 3;
const PANS = new Map([
  ['ArrowLeft', { x: 60, y: 0 }],
  ['ArrowRight', { x: -60, y: 0 }],
  ['ArrowUp', { x: 0, y: 60 }],
  ['ArrowDown', { x: 0, y: -60 }],
]);

function Legend({ scene, width }: { scene: Scene; width: number }): ReactElement {
  // The stage's height depends on the legend's, so the legend goes by the width alone.
  const svg = drawingSvg(legendAt(scene.legend, width / widthOf(scene.bounds), width - 16));
  const entries = scene.legend.map(
    ({ title, keys }) => `${title}: ${keys.map(({ label }) => label).join(', ')}`,
  );
  return (
    <img
      className="network-legend"
      alt={`Legend. ${entries.join('. ')}`}
      src={`data:image/svg+xml,${encodeURIComponent(svg)}`}
    />
  );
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
  const [hover, setHover] = useState<Point & { text: string }>();
  const [lastHovered, setLastHovered] = useState<string>();
  const [shown, setShown] = useState<ElementDefinition[]>();
  const [behind, setBehind] = useState(false);
  const { ref: stage, width, height } = useElementSize();
  const corner = useRef<Point>(undefined);
  // Dragging writes into these until the next scene has the new places.
  const panels = useMemo(() => panelPoints(scene), [scene]);
  const emphasis = useMemo(() => emphasisOf(scene, selection), [scene, selection]);
  const hovered = isCrowded(scene) ? lastHovered : undefined;
  const elements = useMemo(() => elementsOf(scene, selection.nodes, hovered), [scene, selection, hovered]);
  const { below, above } = usePainting(cy, { scene, panels, emphasis, whole: behind || isCrowded(scene) });
  useFitting(cy, scene, layoutKey, width, height);

  const handle = useEffectEvent(
    (view: Core, { type, target, position, renderedPosition, originalEvent }: EventObject) => {
      const node = target === view ? -1 : scene.network.nodes.indexOf(target.data('name'));
      const hit = () => (node >= 0 ? { node } : hitAt(scene, panels, position, REACH_PIXELS / view.zoom()));
      const handlers: Record<string, () => unknown> = {
        mousemove() {
          const found = originalEvent.buttons === 0 ? hit() : undefined;
          setHover(found && { ...renderedPosition, text: tipOf(scene, found) });
          if (found && 'node' in found) setLastHovered(scene.network.nodes[found.node]);
        },
        tap: () =>
          onSelect(
            withHit(
              originalEvent.shiftKey || originalEvent.ctrlKey || originalEvent.metaKey ? selection : NOTHING,
              scene,
              hit(),
            ),
          ),
        viewport: () => setHover(undefined),
        dbltap: () => node >= 0 && onOpen?.(node),
        tapstart: () => (corner.current = { ...position }),
        boxend: () =>
          onSelect({
            edges: selection.edges,
            nodes: [
              ...new Set([
                ...selection.nodes,
                ...nodesBetween(scene, panels, corner.current ?? position, position),
              ]),
            ],
          }),
        drag: () => Object.assign(panels[target.data('panel')][node], target.position()),
        dragfreeon() {
          const { offset } = scene.panels[target.data('panel')];
          onMove?.(panels[target.data('panel')].map(({ x, y }) => ({ x: x - offset.x, y: y - offset.y })));
        },
      };
      handlers[type]();
    },
  );

  useEffect(() => {
    if (!cy) return undefined;
    const onEvent = (event: EventObject): void => handle(cy, event);
    cy.on(EVENTS, onEvent);
    return () => void cy.off(EVENTS, onEvent);
  }, [cy]);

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

  const centre = useEffectEvent((view: Core, name: string) => {
    const point = panels[0][scene.network.nodes.indexOf(name)];
    const zoom = Math.max(view.zoom(), 1.1);
    if (point)
      view.viewport({ zoom, pan: { x: width / 2 - zoom * point.x, y: height / 2 - zoom * point.y } });
  });
  useEffect(() => (cy && centreOn?.length === 1 ? centre(cy, centreOn[0]) : undefined), [cy, centreOn]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const pan = PANS.get(event.key);
    if (event.key === 'Delete' || event.key === 'Backspace') onDelete();
    else if (event.key === 'Escape') onSelect(NOTHING);
    else if (pan) cy?.panBy(pan);
    else return;
    event.preventDefault();
  };
  return (
    <div className="network" aria-busy={shown !== elements} data-behind={behind}>
      <div
        className="network-stage"
        ref={stage}
        role="application"
        aria-label="Network picture. Arrow keys pan, and Delete removes the selection."
        tabIndex={0}
        onKeyDown={onKeyDown}
        // On release, because Cytoscape takes the focus away on a press.
        onPointerUp={({ currentTarget }) => currentTarget.focus()}
        onPointerLeave={() => setHover(undefined)}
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
        {hover && (
          <div className="network-tip" style={{ left: hover.x, top: hover.y - 10 }}>
            {hover.text}
          </div>
        )}
        <ZoomButtons
          onZoom={(factor) =>
            cy?.zoom({ level: cy.zoom() * factor, renderedPosition: { x: width / 2, y: height / 2 } })
          }
          onFit={() => cy && fit(cy, scene.bounds)}
        />
      </div>
      {width > 0 && scene.legend.length > 0 && <Legend scene={scene} width={width} />}
    </div>
  );
}
