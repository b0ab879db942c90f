import { enrich, enrichmentWarnings } from '../../../core/enrichment/enrich';
import { METHODS } from '../../../core/enrichment/method-names';
import { resultTsv } from '../../../core/enrichment/result-table';
import { rankingOf, scoresOf } from '../../../core/enrichment/scores';
import { ownUniverses, tableGenes, type ListToTest } from '../../../core/enrichment/universe';
import { UserError } from '../../../core/errors';
import type { GeneList } from '../../../core/genes/gene-list';
import { lociOfProbes } from '../../../core/genes/name-table';
import type { Context } from '../../context';
import { measuredGenes } from '../../measured';
import { defineStep } from '../../step';
import { annotatedOf } from './basis';
import { citeEnrichment, describeEnrichment } from './describe';
import { enrichmentParameters, type EnrichmentParams } from './parameters';

async function sourceUniverse(context: Context, params: EnrichmentParams): Promise<string[] | undefined> {
  const id = params.universeSource;
  const { kind } = await context.result(id);
  if (kind === 'deg') return tableGenes(await context.value(id, kind), params.withMissing);
  if (kind === 'gene-list') return (await context.value(id, kind)).flatMap(({ genes }) => genes);
  if (kind === 'graph') return (await measuredGenes(context, id)) ?? (await context.value(id, kind)).nodes;
  const { rowNames } = await context.value(id, 'expression');
  if (!params.probes) return rowNames;
  const loci = lociOfProbes(await context.value(params.probes, 'probes'));
  return rowNames.flatMap((probe) => loci.get(probe) ?? probe);
}

/** Gives each list its universe. */
async function universes(
  context: Context,
  params: EnrichmentParams,
): Promise<(list: GeneList) => string[] | undefined> {
  if (params.universe === 'annotated' || params.universe === 'number') return () => undefined;
  if (params.universe === 'source') {
    const genes = await sourceUniverse(context, params);
    return () => genes;
  }
  // GSEA needs no threshold, so every gene with a score takes part.
  if (params.methods.join() === 'gsea') return () => undefined;
  return ownUniverses(params.withMissing, (warning) => context.warn(warning));
}

async function queriesOf(context: Context, params: EnrichmentParams): Promise<ListToTest[]> {
  const needs = new Set(
    METHODS.filter(({ id }) => params.methods.includes(id)).map((method) => method.needs),
  );
  const chosen =
    params.scores && (needs.has('scores') || needs.has('ranking'))
      ? { name: context.nameOf(params.scores), table: await context.value(params.scores, 'deg') }
      : undefined;
  const lists = await context.lists(params.lists);
  if (lists.length === 0) {
    if (!chosen || needs.has('list'))
      throw new UserError({ cause: 'No gene list is chosen.', remedy: 'Choose one under “Gene lists”.' });
    lists.push({ name: chosen.name, genes: [] });
  }
  const universeOf = await universes(context, params);
  const column = params.scoreColumn || undefined;
  const order = params.scoreOrder === 'auto' ? undefined : params.scoreOrder;
  const queries = lists.map((list) => {
    const source = chosen ?? list.source;
    return {
      list: { ...list, universe: universeOf(list), source: list.source ?? chosen },
      scores: source && needs.has('scores') ? scoresOf(source.table, source.name, column, order) : undefined,
      ranking: source && needs.has('ranking') ? rankingOf(source.table, source.name, column) : undefined,
    };
  });
  if (needs.has('list') || needs.has('scores')) return queries;
  // GSEA alone gives all lists of a table the same result, so the table stands for them.
  const byRanking = new Map(queries.map((query) => [query.ranking ?? query, query]));
  return [...byRanking.values()].map(({ list, ranking }) => {
    const name = ranking && (chosen ?? list.source)?.name;
    return {
      list: name ? { name, genes: [], universe: list.universe, source: chosen ?? list.source } : list,
      ranking,
    };
  });
}

export const enrichmentStep = defineStep({
  kind: 'enrichment',
  title: 'Enrichment',
  output: 'enrichment',
  parameters: enrichmentParameters,
  async evaluate(params, context) {
    const [annotated, queries] = await Promise.all([
      annotatedOf(context, params),
      queriesOf(context, params),
    ]);
    const settings = {
      ...params,
      maxSize: params.maxSize ?? Infinity,
      oddsCutoff: params.oddsCutoff ?? undefined,
      universeSize: params.universe === 'number' ? params.universeSize : undefined,
    };
    const enrichment = await enrich(annotated, queries, settings, context.task);
    context.warn(...enrichmentWarnings(enrichment));
    return enrichment;
  },
  describe: describeEnrichment,
  cite: citeEnrichment,
  files: (enrichment) => [{ suffix: '.tsv', text: resultTsv(enrichment) }],
});
