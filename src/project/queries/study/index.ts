import { contrastQueries } from './contrast';
import { studyFileQueries } from './files';
import { sampleQueries } from './samples';

export const studyQueries = { ...sampleQueries, ...contrastQueries, ...studyFileQueries };
