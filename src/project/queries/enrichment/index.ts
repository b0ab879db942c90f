import { graphQueries } from './graphs';
import { ontologyQueries } from './ontology';
import { resultQueries } from './results';
import { termQueries } from './term';

export const enrichmentQueries = { ...ontologyQueries, ...resultQueries, ...termQueries, ...graphQueries };
