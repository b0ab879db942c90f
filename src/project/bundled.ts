import type { FileKind } from '../core/formats/kinds';
import type { Input } from './model';

const BUNDLED = {
  'go-basic.obo.gz': { name: 'Gene Ontology', kind: 'ontology' },
  'human.go.tsv.gz': { name: 'Human GO annotation', kind: 'annotation' },
  'human.ids.tsv.gz': { name: 'Human gene ids', kind: 'names' },
  'human.cytobands.gmt': { name: 'Human chromosome bands', kind: 'gene-sets' },
  'leukemia.expression.tsv.gz': { name: 'Leukemia expression', kind: 'expression' },
  'leukemia.probes.tsv': { name: 'Leukemia probes', kind: 'probes' },
  'leukemia.samples.tsv': { name: 'Leukemia samples', kind: 'samples' },
  'leukemia.deg.T_vs_B.tsv.gz': { name: 'T_vs_B', kind: 'deg' },
  'leukemia.deg.BCRABL_vs_NEG.tsv.gz': { name: 'BCRABL_vs_NEG', kind: 'deg' },
  'leukemia.deg.ALL1AF4_vs_NEG.tsv.gz': { name: 'ALL1AF4_vs_NEG', kind: 'deg' },
  'leukemia.deg.E2APBX1_vs_NEG.tsv.gz': { name: 'E2APBX1_vs_NEG', kind: 'deg' },
} satisfies Record<string, { name: string; kind: FileKind }>;

export function bundledInput(file: keyof typeof BUNDLED, id: string): Input {
  return { id, ...BUNDLED[file], options: {}, content: `bundled:${file}`, size: 0, bundled: file };
}
