import type { Format } from './format';
import { toolAnnotation, termTable } from './readers/annotation/term-table';
import { storedCorrelationsFile } from './readers/networks/correlations';
import { namedScores, plainScores } from './readers/scores/deg';
import { gaf } from './readers/annotation/gaf';
import { gct } from './readers/expression/gct';
import { geoSeries } from './readers/expression/geo';
import { gmt, gmx } from './readers/annotation/gene-sets';
import { adjacencyList, edgeList, sif } from './readers/networks/graphs';
import { geneLists } from './readers/genes/lists';
import { matrix } from './readers/expression/matrix';
import { names, probes } from './readers/genes/names';
import { obo } from './readers/ontology/obo';
import { results } from './readers/results/results';
import { samples } from './readers/expression/samples';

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
