import { lazyQueries } from '../lazy';

const lazily = lazyQueries(() => import('./views'));

export const geneQueries = {
  geneSearch: lazily('geneSearch'),
  geneHeading: lazily('geneHeading'),
  geneExpression: lazily('geneExpression'),
  geneScores: lazily('geneScores'),
  genePlaces: lazily('genePlaces'),
  geneTerms: lazily('geneTerms'),
};
