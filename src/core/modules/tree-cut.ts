// The dynamic hybrid cut of Langfelder, Zhang and Horvath (2008), doi:10.1093/bioinformatics/btm563.
import { addTo } from '../indices';
import type { Tree } from '../stats/clustering';
import type { Task } from '../task';
import { overlapAt, rowStart, type Overlap } from './overlap';

export interface CutRules {
  minSize: number;
  /** From 0, for few and large modules, to 4. */
  deepSplit: number;
  /** WGCNA's pamRespectsDendro: a gene may join only a module on its own branch. */
  respectTree: boolean;
}

/** Modules as their genes, the largest first. */
export interface Cut {
  /** What the tree alone gives. */
  branches: number[][];
  /** After the other genes had their chance to join. */
  modules: number[][];
}

/** For each deepSplit: the greatest scatter, as a share of the way from the floor to the cut height. */
const SCATTERS = [0.64, 0.73, 0.82, 0.91, 0.95];

interface Limits {
  floor: number;
  cutHeight: number;
  mostScatter: number;
  leastGap: number;
}

/** A branch that may become a module. Its genes are in the order in which they came, so the first are its core. */
interface Strand {
  genes: number[];
  /** The numbers of its first and its latest join. */
  born: number;
  latest: number;
  /** The height at which it met another branch that is good enough. */
  top?: number;
  /** The mean distance within a core of this many genes. */
  core?: { size: number; scatter: number };
}

/** A branch that holds finished strands. */
interface Fork {
  strands: Strand[];
}

/** What the first stage leaves to the second. */
interface Branching {
  /** The first born first. */
  modules: Strand[];
  /** For a gene of a tight strand that was too small to last: that strand's birth. Such genes stay together. */
  clumpOf: Int32Array;
  /** For a gene that a fork took in: the strands which that had at the time. */
  reachOf: (Strand[] | undefined)[];
}

const isStrand = (branch: Strand | Fork): branch is Strand => 'genes' in branch;
const largestFirst = (modules: number[][]): number[][] => modules.toSorted((a, b) => b.length - a.length);

function limitsOf({ merges }: Tree, deepSplit: number): Limits {
  const place = merges.length / 20;
  const rounded = place % 1 === 0.5 ? 2 * Math.round(place / 2) : Math.round(place);
  const floor = merges[Math.max(1, rounded) - 1].height;
  const span = 0.99 * (merges[merges.length - 1].height - floor);
  const share = SCATTERS[deepSplit];
  return {
    floor,
    cutHeight: floor + span,
    mostScatter: floor + share * span,
    leastGap: 0.75 * (1 - share) * span,
  };
}

function scatterOf(strand: Strand, overlap: Overlap, minSize: number): number {
  const { genes } = strand;
  const base = minSize / 2 + 1;
  const size = genes.length <= base ? genes.length : Math.floor(base + Math.sqrt(genes.length - base));
  if (strand.core?.size === size) return strand.core.scatter;
  let sum = 0;
  for (let a = 1; a < size; a++) for (let b = 0; b < a; b++) sum += overlapAt(overlap, genes[a], genes[b]);
  strand.core = { size, scatter: 1 - sum / rowStart(size) };
  return strand.core.scatter;
}

function followBranches(
  { size, merges }: Tree,
  overlap: Overlap,
  minSize: number,
  limits: Limits,
): Branching {
  const { floor, cutHeight, mostScatter, leastGap } = limits;
  const clumpOf = new Int32Array(size).fill(-1);
  const reachOf: Branching['reachOf'] = new Array<undefined>(size).fill(undefined);
  const strands = new Set<Strand>();
  const scatter = (strand: Strand): number => scatterOf(strand, overlap, minSize);
  const isTight = (strand: Strand, height: number): boolean =>
    scatter(strand) <= mostScatter && height - scatter(strand) >= leastGap;

  const takeIn = (branch: Strand | Fork, genes: number[], join: number): Strand | Fork => {
    if (isStrand(branch)) branch.latest = join;
    for (const gene of genes) {
      if (isStrand(branch)) branch.genes.push(gene);
      else reachOf[gene] = branch.strands;
    }
    return branch;
  };
  const meet = (pair: (Strand | Fork)[], height: number, join: number): Strand | Fork => {
    const [weak] = pair
      .filter(isStrand)
      .filter((strand) => strand.genes.length < minSize || height < floor || !isTight(strand, height))
      .sort((a, b) => a.genes.length - b.genes.length || a.latest - b.latest);
    if (!weak) {
      for (const strand of pair.filter(isStrand)) strand.top = height;
      return { strands: pair.flatMap((branch) => (isStrand(branch) ? branch : branch.strands)) };
    }
    strands.delete(weak);
    if (isTight(weak, height))
      for (const gene of weak.genes) clumpOf[gene] = Math.max(clumpOf[gene], weak.born);
    return takeIn(pair[0] === weak ? pair[1] : pair[0], weak.genes, join);
  };

  const branches: (Strand | Fork)[] = [];
  for (const [join, { left, right, height }] of merges.entries()) {
    if (height > cutHeight) break;
    if (right < size) strands.add((branches[join] = { genes: [left, right], born: join, latest: join }));
    else if (left < size) branches[join] = takeIn(branches[right - size], [left], join);
    else branches[join] = meet([branches[left - size], branches[right - size]], height, join);
  }
  const isModule = (strand: Strand): boolean =>
    strand.genes.length >= minSize &&
    scatter(strand) < mostScatter &&
    (strand.top ?? cutHeight) - scatter(strand) > leastGap;
  return { modules: branches.length < minSize ? [] : [...strands].filter(isModule), clumpOf, reachOf };
}

/** For each module, every gene's summed overlap with its genes. */
async function overlapsWith(
  moduleOf: Int32Array,
  count: number,
  overlap: Overlap,
  task: Task,
): Promise<Float64Array[]> {
  const { size, values } = overlap;
  // The first place is for the genes in no module, which spares the inner loop a test.
  const sums = Array.from({ length: count + 1 }, () => new Float64Array(size));
  const own = new Float64Array(count + 1);
  const addRow = (gene: number): void => {
    const [start, others] = [rowStart(gene), sums[moduleOf[gene] + 1]];
    for (let other = 0; other < gene; other++) {
      own[moduleOf[other] + 1] += values[start + other];
      others[other] += values[start + other];
    }
  };
  for (let gene = 0; gene < size; gene++) {
    own.fill(0);
    addRow(gene);
    for (let module = 1; module <= count; module++) sums[module][gene] += own[module];
    if (gene % 256 === 0) await task.checkpoint();
  }
  return sums.slice(1);
}

/** The second stage: each clump or single gene joins the nearest module, as the first stage left it, if that is near enough. */
async function withNearGenes(
  { modules, clumpOf, reachOf }: Branching,
  overlap: Overlap,
  respectTree: boolean,
  cutHeight: number,
  task: Task,
): Promise<number[][]> {
  const moduleOf = new Int32Array(overlap.size).fill(-1);
  modules.forEach(({ genes }, module) => genes.forEach((gene) => (moduleOf[gene] = module)));
  const sums = await overlapsWith(moduleOf, modules.length, overlap, task);
  const diameters = modules.map(({ genes }, module) =>
    genes.reduce((most, gene) => Math.max(most, 1 - sums[module][gene] / (genes.length - 1)), 0),
  );
  const parties = new Map<number, number[]>();
  moduleOf.forEach(
    (module, gene) => module < 0 && addTo(parties, clumpOf[gene] < 0 ? ~gene : clumpOf[gene], gene),
  );

  const grown = modules.map(({ genes }) => [...genes]);
  for (const party of parties.values()) {
    let [nearest, least] = [-1, Infinity];
    modules.forEach((strand, module) => {
      if (respectTree && !reachOf[party[0]]?.includes(strand)) return;
      const sum = party.reduce((total, gene) => total + sums[module][gene], 0);
      const distance = 1 - sum / (party.length * strand.genes.length);
      if (distance < least) [nearest, least] = [module, distance];
    });
    if (least < cutHeight || least < diameters[nearest]) grown[nearest].push(...party);
  }
  return grown;
}

export async function cutTree(tree: Tree, overlap: Overlap, rules: CutRules, task: Task): Promise<Cut> {
  task.progress('Cutting the tree');
  const limits = limitsOf(tree, rules.deepSplit);
  const branching = followBranches(tree, overlap, rules.minSize, limits);
  return {
    branches: largestFirst(branching.modules.map(({ genes }) => genes)),
    modules: largestFirst(await withNearGenes(branching, overlap, rules.respectTree, limits.cutHeight, task)),
  };
}
