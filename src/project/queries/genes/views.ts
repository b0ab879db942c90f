export { geneExpression } from './expression';
export { geneHeading } from './naming';
export { genePlaces, geneScores, geneTerms } from './results';
export { geneSearch } from './search';
