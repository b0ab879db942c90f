export const networkQueries = {};
