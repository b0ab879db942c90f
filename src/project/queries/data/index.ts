import { annotationQueries } from './annotations';
import { downloadQueries } from './downloads';
import { fileQueries } from './files';
import { matchingQueries } from './matching';
import { organismQueries } from './organism';
import { selectionQueries } from './selection';

export const dataQueries = {
  ...fileQueries,
  ...matchingQueries,
  ...selectionQueries,
  ...annotationQueries,
  ...organismQueries,
  ...downloadQueries,
};
