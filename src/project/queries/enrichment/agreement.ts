import { findings, support } from '../../../core/enrichment/findings';
import { ontologyTerm, pOf } from '../../../core/enrichment/result-table';
import { inPlainWords } from '../../../core/enrichment/titles';
import { type Table, textColumn, numbersOf, textsOf } from '../../../core/table';
import type { Context } from '../../context';
import { idOf, type InView, viewed } from './view';

/** Names the methods that find a term, or those that miss it where they are few. */
function finders(names: string[], by: number[]): string {
  const [finding, missing] = [true, false].map((wanted) => names.filter((_, m) => by.includes(m) === wanted));
  if (missing.length === 0) return 'all';
  if (finding.length === 1) return `only ${finding[0]}`;
  return 2 * missing.length <= finding.length ? `all but ${missing.join(', ')}` : finding.join(', ');
}

/** For each term that any method finds, those that do. */
export async function enrichmentAgreement(
  context: Context,
  args: InView,
): Promise<{
  ids: string[];
  table: Table;
  tallies: { label: string; found: number; alone: number }[];
  byAll: number;
}> {
  const shown = await viewed(context, args);
  const { enrichment, list, filter } = shown;
  const { methods, annotated } = enrichment;
  const rows = findings(enrichment, list, { ...filter, show: 'any-method' })
    .map((row) => ({ row, by: support(enrichment, row, filter) }))
    .sort((a, b) => b.by.length - a.by.length);
  const ids = rows.map(({ row }) => idOf(shown, row));
  const names = methods.map(({ label }) => label.replace(/ Fisher$/, ''));
  const table: Table = {
    columns: [
      textsOf(rows, 'name', ({ row }) => annotated.ontology.names[ontologyTerm(row)]),
      numbersOf(rows, 'support', 'integer', ({ by }) => by.length, 'How many methods find the term'),
      textsOf(
        rows,
        'found_by',
        ({ by }) => finders(names, by),
        'The methods under which the term is significant',
      ),
      textColumn('term', ids),
      textsOf(rows, 'aspect', ({ row }) => row.aspect.aspect),
      ...methods.map(({ id, summary }, m) => numbersOf(rows, id, 'p', ({ row }) => pOf(row, m), summary)),
    ],
  };
  const tallies = methods.map(({ label }, m) => {
    const found = rows.filter(({ by }) => by.includes(m));
    return { label, found: found.length, alone: found.filter(({ by }) => by.length === 1).length };
  });
  return {
    ids,
    table: inPlainWords(table, methods),
    tallies,
    byAll: rows.filter(({ by }) => by.length === methods.length).length,
  };
}
