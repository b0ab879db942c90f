import { ontologyQueries } from './ontology';

export const enrichmentQueries = { ...ontologyQueries };
