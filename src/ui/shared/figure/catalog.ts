import type { Project } from '../../../project/model';
import { compareFigures } from '../../workspaces/compare/figures';
import { dataFigures } from '../../workspaces/data/figures';
import { enrichmentFigures } from '../../workspaces/enrichment/figures';
import { networkFigures } from '../../workspaces/network/figures';
import type { Figure } from './figure';

const SOURCES: ((project: Project) => Promise<Figure[]>)[] = [
  dataFigures,
  networkFigures,
  enrichmentFigures,
  compareFigures,
];

/** The project's figures, for the report and "Export all". */
export async function allFigures(project: Project): Promise<Figure[]> {
  return (await Promise.all(SOURCES.map((figures) => figures(project)))).flat();
}
