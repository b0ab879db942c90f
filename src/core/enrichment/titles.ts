import { titled, type Table, type Titles } from '../table';
import type { Method } from './method';

const PLAIN: Titles = {
  list: ['List', 'The gene list that was tested'],
  term: ['Term id', 'The term’s id in the ontology or the gene sets'],
  name: ['Term', 'The function, process, place or pathway'],
  aspect: ['Aspect', 'BP is biological process, MF molecular function, and CC cellular component'],
  depth: 'Depth',
  annotated: ['Genes in term', 'Genes of the universe in the term'],
  significant: ['Genes in list', 'Genes of the list in the term'],
  expected: ['Expected', 'Genes of the list that chance would put in the term'],
  fold: ['Fold enrichment', 'Genes in list, divided by the number expected'],
  odds_ratio: ['Odds ratio', 'The odds of the term in the list, over those outside it'],
  term_only: 'In term only',
  list_only: 'In list only',
  neither: 'In neither',
  genes: 'Genes',
  leading_edge: 'Leading edge',
  support: 'Methods agreeing',
  found_by: 'Found by',
  p: ['p', 'How often chance alone would give so strong a result'],
  count: ['Genes in list', 'Genes of the list in the term'],
  size: ['Genes in term', 'Genes of the universe in the term'],
  list_size: ['Size of list', 'All genes of the list'],
  in_list: ['In list', 'Whether the list has the gene'],
  running_sum: 'Running sum',
  significant_in: ['Significant in', 'The lists in which the term is significant'],
  significant_at: ['Significant at', 'The thresholds whose lists give the term'],
  not_at: ['Not at', 'The thresholds whose lists do not'],
  verdict: 'Verdict',
  folded: 'Folded terms',
  'conditional.annotated': 'Genes in term (conditional)',
  'conditional.significant': 'Genes in list (conditional)',
  'conditional.expected': 'Expected (conditional)',
  'conditional.odds_ratio': 'Odds ratio (conditional)',
  group_terms: 'Terms in group',
  group_genes: 'Genes in group',
};

const CORRECTED = { fdr: 'FDR', adjusted: 'Adjusted p' };

/** "elim" among Fisher's tests, but "elim KS" where the statistics differ. */
function shortLabels(methods: readonly Pick<Method, 'id' | 'label'>[]): string[] {
  const areAlike = new Set(methods.map(({ id }) => id.split('.')[1])).size === 1;
  return methods.map(({ id, label }) => (areAlike && label.includes(' ') ? id.split('.')[0] : label));
}

/** Plain words for topGO's headings, in any table of results by these methods. */
export function inPlainWords(table: Table, methods: readonly Pick<Method, 'id' | 'label'>[] = []): Table {
  const labels = shortLabels(methods);
  const corrected = (prefix: string, whose: string): string[][] =>
    Object.entries(CORRECTED).flatMap(([name, title]) => [
      [prefix + name, title + whose],
      [`${prefix}${name}.is`, `${title}${whose} is`],
    ]);
  const own = methods.flatMap(({ id }, i) => [
    [id, methods.length === 1 && id === 'classic.fisher' ? 'p' : `p (${labels[i]})`],
    [`rank.${id}`, `Rank (${labels[i]})`],
    ...corrected(`${id}.`, ` (${labels[i]})`),
  ]);
  return titled(table, { ...PLAIN, ...Object.fromEntries([...corrected('', ''), ...own]) });
}
