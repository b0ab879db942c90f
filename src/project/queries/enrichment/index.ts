export const enrichmentQueries = {};
