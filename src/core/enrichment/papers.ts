/** Papers behind several methods. One that serves a single method stands in its file. */
export const TOP_GO =
  'Alexa, Rahnenführer and Lengauer. Improved scoring of functional groups from gene expression data by decorrelating GO graph structure. Bioinformatics 22:1600 (2006).';
export const GO_STATS =
  'Falcon and Gentleman. Using GOstats to test gene lists for GO term association. Bioinformatics 23:257 (2007).';
