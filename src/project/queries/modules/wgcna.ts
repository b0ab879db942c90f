import { colourLabel, UNASSIGNED, type ModuleLabel } from '../../../core/modules/colours';
import type { ModuleSet } from '../../../core/modules/module-set';
import { advisedPower, estimatedPower, type PowerFit } from '../../../core/modules/soft-threshold';
import type { Tree } from '../../../core/stats/clustering';
import { numbersOf, textsOf, type Table } from '../../../core/table';
import type { Context } from '../../context';
import type { WgcnaParams } from '../../steps/modules/parameters';
import { openProfiled } from '../../steps/modules/profiles';
import { powerFits } from '../../steps/modules/run-wgcna';
import { geneColumns } from './genes';

export interface PowerTable {
  fits: PowerFit[];
  /** What is used unless the user chooses. */
  usual: number;
  table: Table;
}

export async function powerTable(context: Context, params: WgcnaParams): Promise<PowerTable> {
  const fits = await powerFits(context, params);
  const { matrix } = await openProfiled(context, params);
  const column = (name: string, key: keyof PowerFit, hint?: string) =>
    numbersOf(fits, name, 'number', (fit) => fit[key], hint);
  return {
    fits,
    usual: estimatedPower(fits) ?? advisedPower(params.network, matrix.sampleNames.length),
    table: {
      columns: [
        column('power', 'power'),
        column(
          'scale-free fit',
          'fit',
          'R² of log frequency against log connectivity; negative where the line rises.',
        ),
        column('slope', 'slope'),
        column('mean connectivity', 'meanK'),
        column('median connectivity', 'medianK'),
        column('greatest connectivity', 'maxK'),
      ],
    },
  };
}

export interface ModuleTree {
  tree: Tree;
  /** The modules, then those that were merged into them, and last the genes in none. */
  labels: ModuleLabel[];
  modules: number;
  /** For each gene, its place among the labels. */
  before: Uint32Array;
  after: Uint32Array;
  table: Table;
}

/** A merged module has the colour of its largest part. The other parts take the colours that are left. */
export async function moduleTree(context: Context, { id }: { id: string }): Promise<ModuleTree> {
  const set = await context.value(id, 'module-set');
  const { tree, unmerged } = set.wgcna as NonNullable<ModuleSet['wgcna']>;
  const labels = [...unmerged.map((_, i) => colourLabel(i)), UNASSIGNED];
  const after = new Uint32Array(tree.size).fill(unmerged.length);
  const before = after.slice();
  set.modules.forEach(({ members }, module) => members.forEach((gene) => (after[gene] = module)));
  const taken = new Set<number>();
  let next = set.modules.length;
  for (const genes of unmerged) {
    const label = taken.has(after[genes[0]]) ? next++ : after[genes[0]];
    taken.add(label);
    for (const gene of genes) before[gene] = label;
  }
  const heights = new Float64Array(tree.size);
  for (const { left, right, height } of tree.merges)
    for (const node of [left, right]) if (node < tree.size) heights[node] = height;
  const columns = [
    ...geneColumns(set, tree.order),
    numbersOf(tree.order, 'height', 'number', (gene) => heights[gene], 'Where it joins the tree.'),
    textsOf(tree.order, 'before merging', (gene) => labels[before[gene]].name),
    textsOf(tree.order, 'module', (gene) => labels[after[gene]].name),
  ];
  return { tree, labels, modules: set.modules.length, before, after, table: { columns } };
}
