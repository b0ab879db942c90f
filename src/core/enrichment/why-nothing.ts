import { counted, formatCount, formatP } from '../wording';
import type { Enrichment, ListResult } from './enrich';
import { adjustedOf, findings, type TermFilter } from './findings';
import { ontologyTerm, pOf } from './result-table';
import { adjustedName } from './settings';

const FEW_GENES = 15;

function listReasons({ list, aspects }: ListResult): string[] {
  const { listSize, universeSize } = aspects
    .map(({ tally }) => tally)
    .reduce((a, b) => (b.listSize > a.listSize ? b : a));
  const given = list.genes.length;
  return [
    listSize < given / 2 &&
      `Only ${formatCount(listSize)} of the list’s ${counted(given, 'gene')} are annotated and in the universe. Check the ids and the organism.`,
    listSize < FEW_GENES &&
      `With ${counted(listSize, 'gene')}, only a very strong pattern can show. A looser threshold for the list gives more.`,
    listSize > universeSize / 2 &&
      `The list is ${Math.round((100 * listSize) / universeSize)}% of its universe, so little can stand out. Select fewer genes, or check the universe.`,
  ].filter((reason) => reason !== false);
}

/** What may lie behind a result without a significant term, a sentence or two each. */
export function whyNothing(enrichment: Enrichment, list: ListResult, filter: TermFilter): string[] {
  const { method } = filter;
  const rows = findings(enrichment, list, { ...filter, show: 'all', subset: 'all' });
  const ofList = enrichment.methods[method].needs === 'list';
  const reasons = ofList && list.aspects.length > 0 ? listReasons(list) : [];
  const [best] = rows;
  if (!best) return [...reasons, 'No term lies within the size limits and filters.'];
  const adjusted = adjustedOf(best, method);
  const corrected = Number.isNaN(adjusted)
    ? ''
    : `, and its ${adjustedName(enrichment.settings.correction)} is ${formatP(adjusted)} once the many tests are allowed for`;
  return [
    `The best of ${counted(rows.length, 'term')} is “${enrichment.annotated.ontology.names[ontologyTerm(best)]}”. Its p is ${formatP(pOf(best, method))}${corrected}.`,
    ...reasons,
    ...(ofList && list.list.source
      ? [
          'Many small changes can add up without passing a threshold. “Use the whole ranking”, under Find, looks for those.',
        ]
      : reasons.length === 0
        ? ['The genes may have no function in common, or one that nobody has annotated yet.']
        : []),
  ];
}
