import { graphQueries } from './graphs';
import { ontologyQueries } from './ontology';
import { outlineQueries } from './outline';
import { resultQueries } from './results';
import { similarityQueries } from './similarity';
import { termQueries } from './term';

export const enrichmentQueries = {
  ...ontologyQueries,
  ...similarityQueries,
  ...outlineQueries,
  ...resultQueries,
  ...termQueries,
  ...graphQueries,
};
