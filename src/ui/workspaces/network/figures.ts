import { drawingSvg } from '../../../core/drawing/shapes';
import { moduleName } from '../../../core/graph/modules';
import { drawScene } from '../../../core/graph/picture/scene';
import { isStep, type Project, findNode, type Input, type Step } from '../../../project/model';
import type { NetworkFormat } from '../../../project/queries/network/files';
import type { NetworkView } from '../../../project/queries/network/look';
import { kindOf } from '../../../project/steps';
import { chainOf, type Chain } from '../../../project/steps/network/chain';
import type { ExportFormat } from '../../shared/export/download';
import { type Figure, figuresOfSteps } from '../../shared/figure/figure';
import { lazyPlotFigure } from '../../shared/figure/plot';
import { ask } from '../../shared/state/engine';
import { choiceOf } from '../../shared/state/project';
import { nodeHeatmap } from './details/heatmap-plot';
import { groupingOf, SAMPLE_GROUPING } from './details/use-sample-grouping';
import { cutoffPlot, profileOf } from './settings/cutoff-plot';
import { subjectsOf, viewOf } from './view-of';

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
    legend: correlating
      ? 'Each node is a gene, and a line joins two whose expression correlates.'
      : undefined,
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

async function moduleHeatmaps(
  project: Project,
  { correlating }: Chain,
  { name, network, rules }: NetworkView,
): Promise<Figure[]> {
  if (!correlating || kindOf(findNode(project, correlating.matrix) as Input | Step) !== 'expression')
    return [];
  const count = await ask('moduleCount', { network, rules });
  return Array.from({ length: count }, (_, module) =>
    lazyPlotFigure(`Expression of ${name}, ${moduleName(module)}`, module > 0, async () => {
      const nodes = await ask('moduleNodes', { network, rules, module });
      const heatmap = await ask('expressionHeatmap', { correlating, nodes });
      const grouping = groupingOf(heatmap.groups, choiceOf(project, SAMPLE_GROUPING, ''));
      const { plot, table } = nodeHeatmap(heatmap, grouping);
      return { plot, table: table() };
    }),
  ).map((figure) => ({
    ...figure,
    legend: 'The module’s genes in every sample, each scaled to mean 0 and SD 1.',
  }));
}

function cutoffChart({ origin }: Chain): Figure[] {
  if (!isStep(origin) || !('cutoff' in origin.params)) return [];
  return [
    lazyPlotFigure(`${origin.name} by cutoff`, true, async () => {
      const table = await ask('cutoffProfile', profileOf(origin));
      return { plot: cutoffPlot(table, origin), table };
    }),
  ];
}

export default function networkFigures(project: Project): Promise<Figure[]> {
  return figuresOfSteps(subjectsOf(project), async (origin) => {
    if (isStep(origin) && kindOf(origin) === 'module-set')
      return (await import('./modules/figures')).moduleSetFigures(project, origin);
    const chain = chainOf(project, origin);
    const view = viewOf(project, chain);
    return [
      networkFigure(chain, view),
      ...(await moduleHeatmaps(project, chain, view)),
      ...cutoffChart(chain),
    ];
  });
}
