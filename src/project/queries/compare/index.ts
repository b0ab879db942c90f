import { geneQueries } from './genes';
import { termGraphQueries } from './network';
import { termQueries } from './terms';

export const compareQueries = { ...termQueries, ...termGraphQueries, ...geneQueries };
