import type { Summary } from '../../../core/enrichment/summary';
import { summarySvg } from '../../../core/enrichment/summary-svg';
import type { Table } from '../../../core/table';
import { counted, formatCount } from '../../../core/wording';
import type { GeneGraph } from '../../../project/queries/enrichment/summary';
import { fittedSvg, type Figure } from '../../shared/figure/figure';

export function themeCounts({ significant, cutoff, themes, loose }: Summary): string {
  const rest =
    loose > 0 ? `; ${formatCount(loose)} of the terms ${loose === 1 ? 'fits' : 'fit'} none of these` : '';
  return `${counted(significant, 'significant term')} in ${counted(themes.length, 'theme')}, at ${cutoff}${rest}.`;
}

export function summaryFigure(name: string, { summary, table }: { summary: Summary; table: Table }): Figure {
  return {
    name: `${name}, themes`,
    svg: fittedSvg((room) => summarySvg(summary, room)),
    table: () => table,
    legend: `${themeCounts(summary)} Terms were grouped by the genes that they share. Each bar gives the p-value and the genes of the term that names its theme.`,
  };
}

export function geneCounts({ terms, drawn, genes }: GeneGraph): string {
  return drawn < genes
    ? `${counted(terms, 'term')}, with the ${formatCount(drawn)} of their ${formatCount(genes)} genes that change most.`
    : `${counted(terms, 'term')} with ${counted(genes, 'gene')}.`;
}

export function geneGraphFigure(name: string, graph: GeneGraph): Figure {
  return {
    name: `${name}, gene graph`,
    svg: () => graph.svg,
    table: () => graph.table,
    legend: `${geneCounts(graph)} A line joins a term to each of its genes that the analysis found.`,
  };
}
