import { annotationQueries } from './annotations';
import { fileQueries } from './files';
import { matchingQueries } from './matching';
import { selectionQueries } from './selection';

export const dataQueries = { ...fileQueries, ...matchingQueries, ...selectionQueries, ...annotationQueries };
