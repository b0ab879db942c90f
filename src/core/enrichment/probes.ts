import type { GeneList } from '../genes/gene-list';
import { lociOfProbes, type NameTable } from '../genes/name-table';
import { cellAt, numbersOf, textsOf, type Table } from '../table';

/** The probes that a list was made from or, failing those, the ids beside its genes in its table. */
function selectedProbes({ probes, genes, source }: GeneList): Set<string> {
  if (probes || !source) return new Set(probes);
  const members = new Set(genes);
  const texts = source.table.columns.filter(({ type }) => type === 'text');
  return new Set(
    source.table.genes.flatMap((gene, row) =>
      members.has(gene) ? texts.map((column) => String(cellAt(column, row))) : [],
    ),
  );
}

/** GOstats' probeSetSummary: every probe of these genes, and whether it was selected. NA where that is unknown. */
export function probeTable(assignment: NameTable, list: GeneList, genes: readonly string[]): Table {
  const loci = lociOfProbes(assignment);
  const probesOf = new Map(genes.map((gene) => [gene, [] as string[]]));
  for (const [probe, own] of loci) for (const gene of own) probesOf.get(gene)?.push(probe);
  const rows = [...probesOf].flatMap(([gene, probes]) => probes.map((probe) => ({ gene, probe })));
  const selected = selectedProbes(list);
  const known = [...selected].some((probe) => loci.has(probe));
  return {
    columns: [
      textsOf(rows, 'gene', ({ gene }) => gene),
      textsOf(rows, 'probe', ({ probe }) => probe),
      numbersOf(
        rows,
        'selected',
        'integer',
        ({ probe }) => (known ? Number(selected.has(probe)) : NaN),
        '1 where this probe put the gene in the list',
      ),
    ],
  };
}
