import '../network/network.css';
import { useElementSize } from '@mantine/hooks';
import type { Core, ElementDefinition, EventObject, StylesheetJson } from 'cytoscape';
import { useEffect, useEffectEvent, useState, type ReactElement } from 'react';
import CytoscapeComponent from 'react-cytoscapejs';
import {
  EDGE_COLOUR,
  edgeWidth,
  LABEL_LINE,
  LABEL_SIZE,
  pieSvg,
  type TermScene,
} from '../../core/compare/network-scene';
import { drawLegend, NODE_RIM } from '../../core/drawing/legend';
import { drawingSvg, widthOfText } from '../../core/drawing/shapes';
import { FONT, INK } from '../../core/drawing/style';
import { ZoomButtons } from '../figure/ZoomButtons';

interface Props {
  scene: TermScene;
  /** The view fits the picture whenever this changes. */
  layout: string;
  selected: string[];
  onSelect: (terms: string[]) => void;
  onMove: (points: [number, number][]) => void;
}

const NO_ELEMENTS: never[] = [];
const MOST_FITTED_ZOOM = 1.4;
const PIE = 64;
const WORDS = {
  label: 'data(label)',
  color: INK,
  'font-family': FONT,
  'text-outline-color': '#fff',
  'text-outline-width': 1.5,
};
const STYLESHEET = [
  {
    selector: '.term',
    style: {
      ...WORDS,
      width: 'data(size)',
      height: 'data(size)',
      'background-color': 'data(colour)',
      'border-color': NODE_RIM,
      'border-width': 1,
      'font-size': LABEL_SIZE,
      'line-height': LABEL_LINE / LABEL_SIZE,
      'text-valign': 'bottom',
      'text-margin-y': 2,
      'text-wrap': 'wrap',
    },
  },
  { selector: '.term[pie]', style: { 'background-image': 'data(pie)', 'background-fit': 'cover' } },
  {
    selector: '.term:selected',
    style: {
      'underlay-color': '#0b6a8f',
      'underlay-opacity': 0.45,
      'underlay-padding': 5,
      'underlay-shape': 'ellipse',
    },
  },
  {
    selector: '.title',
    style: {
      ...WORDS,
      shape: 'rectangle',
      width: 'data(width)',
      height: 'data(size)',
      'background-opacity': 0,
      'font-size': 'data(size)',
      'font-weight': 'bold',
      'text-valign': 'center',
    },
  },
  {
    selector: 'edge',
    style: {
      width: 'data(width)',
      'line-color': EDGE_COLOUR,
      'curve-style': 'haystack',
      'haystack-radius': 0,
      events: 'no',
    },
  },
] as unknown as StylesheetJson;

const asImage = (svg: string): string => `data:image/svg+xml,${encodeURIComponent(svg)}`;

function pieImage(colours: string[]): string {
  const slices = pieSvg({ x: PIE / 2, y: PIE / 2 }, PIE, colours);
  return asImage(`<svg xmlns="http://www.w3.org/2000/svg" width="${PIE}" height="${PIE}">${slices}</svg>`);
}

function elementsOf({ nodes, edges, titles, colours }: TermScene): ElementDefinition[] {
  return [
    ...nodes.map(({ id, name, role, x, y, radius, lines }, i) => ({
      classes: 'term',
      position: { x, y },
      selectable: role !== 'list',
      data: {
        id: `n${i}`,
        term: id,
        name,
        label: lines.join('\n'),
        size: 2 * radius,
        colour: colours[i][0],
        ...(colours[i].length > 1 && { pie: pieImage(colours[i]) }),
      },
    })),
    ...titles.map((title, i) => ({
      classes: 'title',
      position: { x: title.x, y: title.y },
      selectable: false,
      data: { id: `t${i}`, label: title.text, size: title.size, width: widthOfText(title) },
    })),
    ...edges.map(({ from, to, weight }, i) => ({
      data: { id: `e${i}`, source: `n${from}`, target: `n${to}`, width: edgeWidth(weight) },
    })),
  ];
}

function fit(cy: Core): void {
  cy.resize().fit(undefined, 14);
  if (cy.zoom() > MOST_FITTED_ZOOM) cy.zoom(MOST_FITTED_ZOOM).center();
}

export function TermCanvas({ scene, layout, selected, onSelect, onMove }: Props): ReactElement {
  const [cy, setCy] = useState<Core>();
  const [tip, setTip] = useState<{ x: number; y: number; text: string }>();
  const { ref: stage, width, height } = useElementSize();

  const handle = useEffectEvent((view: Core, { type, target, renderedPosition }: EventObject) => {
    const name = target === view ? undefined : (target.data('name') as string | undefined);
    if (type === 'mouseover')
      setTip(name ? { x: renderedPosition.x, y: renderedPosition.y - 10, text: name } : undefined);
    else if (type === 'dragfreeon')
      onMove(view.nodes().map((node) => [node.position('x'), node.position('y')]));
    // Cytoscape changes its selection after these events.
    else setTimeout(() => onSelect(view.nodes(':selected').map((node) => node.data('term') as string)));
  });
  useEffect(() => {
    if (!cy) return undefined;
    cy.on('mouseover dragfreeon tap boxend', (event) => handle(cy, event));
    cy.on('mouseout grab viewport', () => setTip(undefined));
    return () => void cy.off('mouseover dragfreeon tap boxend mouseout grab viewport');
  }, [cy]);
  useEffect(() => {
    cy?.batch(() => {
      cy.elements().remove();
      cy.add(elementsOf(scene));
    });
  }, [cy, scene]);
  useEffect(() => {
    cy?.nodes('.term').forEach(
      (node) => void (selected.includes(node.data('term') as string) ? node.select() : node.unselect()),
    );
  }, [cy, scene, selected]);
  useEffect(() => {
    if (cy && width > 0) fit(cy);
  }, [cy, layout, width, height]);

  return (
    <div className="network" aria-busy={!cy}>
      <div className="network-stage" ref={stage}>
        <CytoscapeComponent
          className="network-cytoscape"
          elements={NO_ELEMENTS}
          stylesheet={STYLESHEET}
          cy={setCy}
          boxSelectionEnabled
          minZoom={0.05}
          maxZoom={6}
        />
        {tip && (
          <div className="network-tip" style={{ left: tip.x, top: tip.y }}>
            {tip.text}
          </div>
        )}
        <ZoomButtons
          onZoom={(factor) =>
            cy?.zoom({ level: cy.zoom() * factor, renderedPosition: { x: width / 2, y: height / 2 } })
          }
          onFit={() => cy && fit(cy)}
        />
      </div>
      {width > 0 && (
        <img
          className="network-legend"
          alt={`Legend: ${scene.legend.map(({ title, keys }) => `${title}: ${keys.map(({ label }) => label).join(', ')}`).join('. ')}`}
          src={asImage(drawingSvg(drawLegend(scene.legend, width - 16)))}
        />
      )}
    </div>
  );
}
