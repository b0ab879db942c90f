import type { Direction } from '../stats/discrete';

/** What forms and messages need to know of a method, apart from the code that runs it. */
export interface MethodInfo {
  id: string;
  label: string;
  /** What it finds, in plain words. */
  summary: string;
  /** A list of genes, a score for every gene, or a signed score for every gene. */
  needs: 'list' | 'scores' | 'ranking';
  /** Whether a term's result depends on its neighbours. Such p-values suit no standard correction. */
  usesGraph: boolean;
  directions: Direction[];
}

const ALGORITHMS = {
  classic: 'Every term on its own',
  elim: 'Drops the genes of significant terms from the terms above them',
  weight: 'Lets a term and its children compete for their shared genes',
  weight01: 'Tests a term on the genes that none of its children has',
  lea: 'Drops the genes of better terms up to two levels below',
  parentchild: 'Compares a term with its parents',
  conditional: 'Drops the genes of significant children, as GOstats does',
};

const TESTS = {
  fisher: { label: 'Fisher', needs: 'list', summary: 'by the list’s genes in it' },
  binomial: { label: 'binomial', needs: 'list', summary: 'by drawing with replacement' },
  ks: { label: 'KS', needs: 'scores', summary: 'by the ranks of all genes' },
  t: { label: 't', needs: 'scores', summary: 'by the mean score' },
} as const;

function pair<A extends keyof typeof ALGORITHMS, T extends keyof typeof TESTS>(
  algorithm: A,
  test: T,
  directions: Direction[] = ['over'],
): MethodInfo & { id: `${A}.${T}` } {
  return {
    id: `${algorithm}.${test}`,
    label: `${algorithm} ${TESTS[test].label}`,
    summary: `${ALGORITHMS[algorithm]}, ${TESTS[test].summary}`,
    needs: TESTS[test].needs,
    usesGraph: algorithm !== 'classic',
    directions,
  };
}

const GSEA: MethodInfo & { id: 'gsea' } = {
  id: 'gsea',
  label: 'GSEA',
  summary: 'Terms whose genes gather at either end of a signed ranking',
  needs: 'ranking',
  usesGraph: false,
  directions: ['over', 'under', 'both'],
};

export const METHODS = [
  pair('classic', 'fisher', ['over', 'under', 'both']),
  pair('elim', 'fisher'),
  pair('weight', 'fisher'),
  pair('weight01', 'fisher'),
  pair('lea', 'fisher'),
  pair('parentchild', 'fisher'),
  pair('conditional', 'fisher', ['over', 'under']),
  pair('classic', 'binomial', ['over', 'under', 'both']),
  ...(['ks', 't'] as const).flatMap((test) =>
    (['classic', 'elim', 'weight01', 'lea'] as const).map((algorithm) => pair(algorithm, test)),
  ),
  GSEA,
];

export type MethodId = (typeof METHODS)[number]['id'];

export function methodLabel(id: string): string {
  return METHODS.find((method) => method.id === id)?.label ?? id;
}
