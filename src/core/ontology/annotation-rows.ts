import { textColumn, type Column, type Table } from '../table';
import type { Annotation } from './annotation';

export function countPairs({ genes, terms, geneOf, termOf }: Annotation): number {
  const next = new Int32Array(geneOf.length);
  const first = new Int32Array(genes.length).fill(-1);
  for (let row = 0; row < geneOf.length; row++) {
    next[row] = first[geneOf[row]];
    first[geneOf[row]] = row;
  }
  const seenWith = new Int32Array(terms.length).fill(-1);
  let pairs = 0;
  for (let gene = 0; gene < genes.length; gene++)
    for (let row = first[gene]; row >= 0; row = next[row]) {
      if (seenWith[termOf[row]] !== gene) pairs++;
      seenWith[termOf[row]] = gene;
    }
  return pairs;
}

/** Also without the genes and terms that only those rows had. */
export function withoutRows(all: Annotation, dropped: Uint8Array): Annotation {
  const keptCount = dropped.length - dropped.reduce((sum, flag) => sum + flag, 0);
  const kept = (codes: Uint32Array): Uint32Array => {
    const rest = new Uint32Array(keptCount);
    for (let row = 0, at = 0; row < codes.length; row++) if (!dropped[row]) rest[at++] = codes[row];
    return rest;
  };
  const renumbered = (codes: Uint32Array, count: number): [Uint32Array, (values: string[]) => string[]] => {
    const places = new Int32Array(count).fill(-1);
    const used: number[] = [];
    const rest = kept(codes);
    for (let row = 0; row < rest.length; row++) {
      if (places[rest[row]] < 0) places[rest[row]] = used.push(rest[row]) - 1;
      rest[row] = places[rest[row]];
    }
    return [rest, (values) => used.map((code) => values[code])];
  };
  const [geneOf, ofGenes] = renumbered(all.geneOf, all.genes.length);
  const [termOf, ofTerms] = renumbered(all.termOf, all.terms.length);
  return {
    genes: ofGenes(all.genes),
    terms: ofTerms(all.terms),
    termNames: ofTerms(all.termNames),
    geneOf,
    termOf,
    evidence: all.evidence && { labels: all.evidence.labels, codes: kept(all.evidence.codes) },
    ...(all.tree && { tree: all.tree }),
    ...(all.categories && { categories: all.categories }),
    aliases: all.aliases && {
      columns: all.aliases.columns.map(({ name, values }) => ({ name, values: ofGenes(values) })),
    },
  };
}

/** The first `most` rows, or all. */
export function pairTable(
  { genes, terms, termNames, geneOf, termOf, evidence }: Annotation,
  most = Infinity,
): Table {
  const column = (name: string, values: string[], codes: Uint32Array): Column =>
    most < codes.length
      ? textColumn(
          name,
          Array.from(codes.subarray(0, most), (code) => values[code]),
        )
      : { name, type: 'text', values, codes };
  const columns = [column('gene', genes, geneOf), column('term', terms, termOf)];
  if (termNames.some(Boolean)) columns.push(column('name', termNames, termOf));
  if (evidence) columns.push(column('evidence', evidence.labels, evidence.codes));
  return { columns };
}
