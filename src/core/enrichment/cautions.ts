import type { Warning } from '../errors';
import { counted, formatCount } from '../wording';
import type { AspectResult } from './enrich';
import type { EnrichmentSettings } from './settings';
import type { ListToTest, Universe } from './universe';

const TINY_LIST = 10;
const MANY_TIES = 0.1;

function scoreCautions({ scores, ranking }: ListToTest): Warning[] {
  return [scores, ranking].flatMap((used): Warning[] => {
    if (!used) return [];
    const warnings: Warning[] = [];
    if (used.tied > MANY_TIES * used.genes.length) {
      warnings.push({
        message:
          `${formatCount(used.tied)} of ${counted(used.genes.length, 'gene')} tie with another in ${used.name}. ` +
          'Tied genes keep the order of the table, which can sway KS and GSEA; a raw p or a test statistic ties less.',
      });
    }
    if (used.repeated.length > 0) {
      warnings.push({
        message: `For ${counted(used.repeated.length, 'gene')} with several rows, the most extreme ${used.name} was used.`,
        items: used.repeated,
      });
    }
    return warnings;
  });
}

function listCautions({ list }: ListToTest, { measured }: Universe, aspects: AspectResult[]): Warning[] {
  const { genes, name } = list;
  if (genes.length === 0) return [{ message: `${name} is empty.` }];
  const warnings: Warning[] = [];
  const outside = measured ? genes.filter((gene) => !measured.has(gene)) : [];
  const lacking = genes.filter(
    (gene) =>
      measured?.has(gene) !== false && aspects.every(({ sets }) => sets.geneNumber(gene) === undefined),
  );
  const share = (part: string[]): string =>
    `${formatCount(part.length)} of ${counted(genes.length, 'gene')} of ${name}`;
  if (outside.length > 0)
    warnings.push({ message: `Not in the universe, so left out: ${share(outside)}.`, items: outside });
  if (lacking.length > 0)
    warnings.push({ message: `Without annotation: ${share(lacking)}.`, items: lacking });

  const tested = Math.max(0, ...aspects.map(({ tally }) => tally.listSize));
  if (tested < TINY_LIST) {
    warnings.push({
      message: `${name} has only ${counted(tested, 'gene')} to test, so a single gene can make or break a term.`,
    });
  } else if (aspects.some(({ tally }) => tally.listSize * 2 > tally.universeSize)) {
    warnings.push({
      message: `${name} is most of its universe, so little can stand out. Use a stricter threshold, or a wider universe.`,
    });
  }
  return warnings;
}

/** What a reader should know before trusting one list's result. */
export function cautions(
  query: ListToTest,
  universe: Universe,
  aspects: AspectResult[],
  settings: EnrichmentSettings,
  usesList: boolean,
): Warning[] {
  const warnings = [...universe.warnings, ...scoreCautions(query)];
  if (
    settings.methods.some((id) => id.endsWith('.t')) &&
    query.scores?.values.every((value) => value >= 0 && value <= 1)
  ) {
    warnings.push({
      message:
        'On p-values, the t test gives a few genes with nearly equal scores a far too small p. Check such terms with KS.',
    });
  }
  if (usesList) warnings.push(...listCautions(query, universe, aspects));
  if (!universe.measured && settings.universeSize === undefined) {
    warnings.push({
      message:
        'The universe is every annotated gene. If your experiment measured fewer, terms of the tissue or the ' +
        'platform will look enriched in any list: give the measured genes as the universe.',
    });
  }
  if (aspects.every(({ tested }) => tested.length === 0))
    warnings.push({ message: 'No term is within the size limits, so nothing was tested.' });
  return warnings;
}
