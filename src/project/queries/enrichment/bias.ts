import { inOrderOfBias, selectionWeights } from '../../../core/enrichment/goseq';
import { pick } from '../../../core/indices';
import { meanOf, medianOf } from '../../../core/stats/quantiles';
import { numbersOf, type Table } from '../../../core/table';
import type { Context } from '../../context';
import { biasSource } from '../../steps/enrichment/bias';
import { viewed, type InView } from './view';

const BINS = { leastGenes: 20, most: 40 };

export interface BiasCurve {
  list: string;
  /** Of the bias, and of its file. */
  name: string;
  source: string;
  /** For each bin of genes: their median bias, the share in the list, the fitted chance, and their number. */
  table: Table;
}

export const biasQueries = {
  /** goseq's `plotPWF`. Null where no method corrects for a bias. */
  async enrichmentBias(context: Context, args: InView): Promise<BiasCurve | null> {
    const { bias, biased, list } = (await viewed(context, args)).list;
    if (!bias || !biased) return null;
    const [order, weights] = [inOrderOfBias(biased), selectionWeights(biased)];
    const count = Math.min(BINS.most, Math.ceil(order.length / BINS.leastGenes));
    const bins = Array.from({ length: count }, (_, i) =>
      order.subarray(Math.floor((i * order.length) / count), Math.floor(((i + 1) * order.length) / count)),
    );
    const columns = [
      numbersOf(bins, `median ${bias.name}`, 'number', (genes) => medianOf(pick(biased.values, genes))),
      numbersOf(bins, 'share in the list', 'number', (genes) => meanOf(pick(biased.selected, genes))),
      numbersOf(bins, 'fitted chance', 'number', (genes) => meanOf(pick(weights, genes))),
      numbersOf(bins, 'genes', 'integer', (genes) => genes.length),
    ];
    return { list: list.name, name: bias.name, source: bias.source, table: { columns } };
  },

  async biasColumns(context: Context, { lists, bias }: { lists: string[]; bias: string }): Promise<string[]> {
    const sources = bias
      ? [await biasSource(context, bias)]
      : (await context.lists(lists)).flatMap(({ source }) => source ?? []);
    const columns = sources.flatMap(({ table }) => table.columns).filter(({ type }) => type !== 'text');
    return [...new Set(columns.map(({ name }) => name))];
  },
};
