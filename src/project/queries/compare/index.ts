import { geneQueries } from './genes';
import { networkQueries } from './network';
import { termQueries } from './terms';

export const compareQueries = { ...termQueries, ...networkQueries, ...geneQueries };
