import type { Format } from './format';
import { toolAnnotation, termTable } from './readers/term-table';
import { storedCorrelationsFile } from './readers/correlations';
import { namedScores, plainScores } from './readers/deg';
import { gaf } from './readers/gaf';
import { gct } from './readers/gct';
import { geoSeries } from './readers/geo';
import { gmt, gmx } from './readers/gene-sets';
import { adjacencyList, edgeList, sif } from './readers/graphs';
import { geneLists } from './readers/lists';
import { matrix } from './readers/matrix';
import { names, probes } from './readers/names';
import { obo } from './readers/obo';
import { results } from './readers/results';
import { samples } from './readers/samples';

/** The first that recognises a file reads it, so those with the surest signs come first. */
export const FORMATS: Format[] = [
  obo,
  geoSeries,
  gct,
  gaf,
  storedCorrelationsFile,
  adjacencyList,
  sif,
  edgeList,
  results,
  toolAnnotation,
  namedScores,
  samples,
  gmt,
  gmx,
  termTable,
  geneLists,
  plainScores,
  matrix,
  probes,
  names,
];
