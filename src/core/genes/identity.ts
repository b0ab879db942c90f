import { idsInCell } from './identify';
import type { NameTable } from './name-table';

/** What is known of a gene besides the analysis. */
export interface GeneIdentity {
  symbol: string;
  /** In words; '' where the tables have none. */
  name: string;
  /** Only the kinds of id that it has. */
  ids: { kind: string; values: string[] }[];
  /** Its page at a public database, which is opened only on a click. */
  link?: { site: string; url: string };
}

const KINDS = {
  ensembl: 'Gene id',
  locus: 'Locus',
  entrez: 'Entrez',
  uniprot: 'UniProt',
  aliases: 'Also called',
};
const PAGES = [
  ['entrez', 'NCBI Gene', 'https://www.ncbi.nlm.nih.gov/gene/'],
  ['uniprot', 'UniProt', 'https://www.uniprot.org/uniprotkb/'],
];

/** The tables are those of `geneNamesOf`. `given` is what the user's files call the gene. */
export function identityOf(symbol: string, tables: readonly NameTable[], given = ''): GeneIdentity {
  const cells = (heading: string): string[] =>
    tables.flatMap(
      ({ columns }) =>
        columns.find(({ name }) => name === heading)?.values[columns[0].values.indexOf(symbol)] || [],
    );
  const idsOf = (heading: string): string[] => cells(heading).flatMap(idsInCell);
  const ids = Object.entries(KINDS).map(([heading, kind]) => ({ kind, values: idsOf(heading) }));
  const [heading, site, address] = PAGES.find(([each]) => idsOf(each).length > 0) ?? [];
  return {
    symbol,
    name: cells('name')[0] ?? '',
    ids: [{ kind: 'In your files', values: given ? [given] : [] }, ...ids].filter(
      ({ values }) => values.length > 0,
    ),
    link: heading && site ? { site, url: address + encodeURIComponent(idsOf(heading)[0]) } : undefined,
  };
}
