import { drawingSvg } from '../../../core/drawing/shapes';
import { drawScene } from '../../../core/graph/picture/scene';
import { isStep, type Project } from '../../../project/model';
import type { NetworkFormat } from '../../../project/queries/network/files';
import type { NetworkView } from '../../../project/queries/network/look';
import { chainOf, networkOrigins, type Chain } from '../../../project/steps/network/chain';
import type { ExportFormat } from '../../shared/export/download';
import type { Figure } from '../../shared/figure/figure';
import { ask } from '../../shared/state/engine';
import { viewOf } from './view-of';

const FILES: [label: string, suffix: string, format: NetworkFormat][] = [
  ['DOT (Graphviz)', '.dot', 'dot'],
  ['GMT of the modules', '.gmt', 'gmt'],
  ['MACCU .graph', '.graph', 'graph'],
  ['MACCU .graph of each component (zip)', '.components.zip', 'components'],
  ['GOBU .tree', '.tree', 'tree'],
  ['GraphML', '.graphml', 'graphml'],
  ['XGMML', '.xgmml', 'xgmml'],
  ['SIF', '.sif', 'sif'],
  ['Cytoscape JSON', '.cyjs', 'cyjs'],
];

export function networkFigure({ origin, correlating }: Chain, view: NetworkView): Figure {
  const drawing = async () => drawScene((await ask('networkPicture', view)).scene);
  const fromExpression: ExportFormat[] =
    correlating && isStep(origin) && 'matrix' in origin.params
      ? [
          {
            label: 'Matched names (.mapped)',
            suffix: '.mapped',
            make: () => ask('mappedFile', { origin: origin.id }),
          },
          {
            label: 'Stored correlations of all rows',
            suffix: '.correlations.tsv',
            onRequest: true,
            make: () => ask('correlationsFile', correlating),
          },
        ]
      : [];
  return {
    name: view.name,
    svg: async () => drawingSvg(await drawing()),
    table: () => ask('edgeTable', view),
    formats: [
      {
        label: 'PowerPoint',
        suffix: '.pptx',
        onRequest: true,
        make: async () =>
          (await import('../../shared/export/pptx')).drawingToPptx(await drawing(), view.name),
      },
      ...FILES.map(([label, suffix, format]) => ({
        label,
        suffix,
        make: () => ask('networkFile', { view, format }),
      })),
      ...fromExpression,
    ],
  };
}

export default async function networkFigures(project: Project): Promise<Figure[]> {
  return networkOrigins(project).map((origin) => {
    const chain = chainOf(project, origin);
    return networkFigure(chain, viewOf(project, chain));
  });
}
