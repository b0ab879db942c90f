import { indicesBelow, sameItems } from '../indices';
import type { Task } from '../task';
import { hierarchyOf, type Relations } from './hierarchy';
import type { AnnotatedOntology } from './resolve';
import { RowsBuilder, rowSize, transposeRows, type CompressedRows } from './rows';

export interface Scope {
  aspect: number;
  relations: Relations;
  /** The annotation's genes in the universe, by rising index. */
  genes: Uint32Array;
  /** Where genes without a term stay in the universe: those that the annotation does not even name. */
  strangers?: string[];
  /** A root holds only its direct genes, whose function is unknown. */
  rootAsUnknown?: boolean;
}

/**
 * One aspect within one universe, with annotations propagated: all that no list changes.
 * Its genes and its terms (those that a gene reaches) have numbers of their own, parents first.
 */
export interface TermSets {
  scope: Scope;
  genes: string[];
  geneNumber(name: string): number | undefined;
  /** The ontology's number for each term, and the reverse, with -1 for a term without genes. */
  terms: Uint32Array;
  termNumber: Int32Array;
  genesOf: CompressedRows;
  /** A gene's first `directCount[gene]` terms are its direct ones. */
  termsOf: CompressedRows;
  directCount: Uint32Array;
  parents: CompressedRows;
  children: CompressedRows;
}

const GENES_PER_SLICE = 4096;
/** About what a well-studied gene reaches in GO. */
const TERMS_PER_GENE = 128;
const SCOPES_KEPT = 12;
const recent = new WeakMap<AnnotatedOntology, TermSets[]>();

/**
 * Adds the ancestors of the first `end` terms to `queue`, once each, and returns its new length.
 * It writes before it knows whether a term is new, since that branch cannot be predicted.
 */
function climb(
  { offsets, items }: CompressedRows,
  queue: Uint32Array,
  end: number,
  lastGene: Int32Array,
  gene: number,
): number {
  for (let at = 0; at < end; at++) {
    for (let i = offsets[queue[at]], last = offsets[queue[at] + 1]; i < last; i++) {
      const parent = (queue[end] = items[i]);
      end += Number(lastGene[parent] !== gene);
      lastGene[parent] = gene;
    }
  }
  return end;
}

async function propagate(annotated: AnnotatedOntology, scope: Scope, task: Task): Promise<TermSets> {
  const { ontology, direct, annotation } = annotated;
  const edges = hierarchyOf(ontology, scope.relations).parents;
  const lastGene = new Int32Array(ontology.ids.length).fill(-1);
  const queue = new Uint32Array(ontology.ids.length + 1);
  const place = new Int32Array(annotation.genes.length).fill(-1);
  const builder = new RowsBuilder(TERMS_PER_GENE * scope.genes.length);
  const genes: string[] = [];
  const directCount: number[] = [];

  const addGene = (gene: number): void => {
    let end = 0;
    for (let i = direct.offsets[gene]; i < direct.offsets[gene + 1]; i++) {
      const term = direct.items[i];
      if (ontology.aspectOf[term] === scope.aspect) lastGene[(queue[end++] = term)] = gene;
    }
    if (end === 0 && !scope.strangers) return;
    const own = end;
    const terms = queue.subarray(0, climb(edges, queue, own, lastGene, gene));
    builder.addAll(
      scope.rootAsUnknown ? terms.filter((term, i) => i < own || rowSize(edges, term) > 0) : terms,
    );
    builder.endRow();
    directCount.push(own);
    place[gene] = genes.push(annotation.genes[gene]) - 1;
  };
  for (let start = 0; start < scope.genes.length; start += GENES_PER_SLICE) {
    scope.genes.subarray(start, start + GENES_PER_SLICE).forEach(addGene);
    await task.checkpoint();
  }
  const strangers = new Map<string, number>();
  for (const name of scope.strangers ?? []) {
    strangers.set(name, genes.push(name) - 1);
    directCount.push(0);
    builder.endRow();
  }

  const { terms, termNumber, parents } = reachedTerms(lastGene, edges);
  const termsOf = renumber(builder.finish(), termNumber);
  return {
    scope,
    genes,
    geneNumber(name) {
      const gene = annotated.geneIndex.get(name);
      if (gene === undefined) return strangers.get(name);
      return place[gene] < 0 ? undefined : place[gene];
    },
    terms,
    termNumber,
    genesOf: transposeRows(termsOf, terms.length),
    termsOf,
    directCount: new Uint32Array(directCount),
    parents,
    children: transposeRows(parents, terms.length),
  };
}

function renumber(rows: CompressedRows, numbers: Int32Array): CompressedRows {
  const { items } = rows;
  for (let i = 0; i < items.length; i++) items[i] = numbers[items[i]];
  return rows;
}

function reachedTerms(
  lastGene: Int32Array,
  edges: CompressedRows,
): Pick<TermSets, 'terms' | 'termNumber' | 'parents'> {
  const terms: number[] = [];
  const termNumber = new Int32Array(lastGene.length).fill(-1);
  const parents = new RowsBuilder();
  for (let term = 0; term < lastGene.length; term++) {
    if (lastGene[term] < 0) continue;
    termNumber[term] = terms.push(term) - 1;
    for (let i = edges.offsets[term]; i < edges.offsets[term + 1]; i++)
      parents.add(termNumber[edges.items[i]]);
    parents.endRow();
  }
  return { terms: new Uint32Array(terms), termNumber, parents: parents.finish() };
}

function sameScope(a: Scope, b: Scope): boolean {
  return (
    a.aspect === b.aspect &&
    a.relations === b.relations &&
    !a.rootAsUnknown === !b.rootAsUnknown &&
    sameItems(a.genes, b.genes) &&
    sameItems(a.strangers, b.strangers)
  );
}

/** Remembers the latest few by content, so that a changed list never propagates again. */
export async function termSetsOf(annotated: AnnotatedOntology, scope: Scope, task: Task): Promise<TermSets> {
  const sets =
    recent.get(annotated)?.find((known) => sameScope(known.scope, scope)) ??
    (await propagate(annotated, scope, task));
  const others = (recent.get(annotated) ?? []).filter((known) => known !== sets);
  recent.set(annotated, [sets, ...others].slice(0, SCOPES_KEPT));
  return sets;
}

const everyGene = new WeakMap<object, Uint32Array>();

/** Always the same array, so that its scope is found again without a comparison. */
export function allGenes({ annotation }: AnnotatedOntology): Uint32Array {
  const genes = everyGene.get(annotation) ?? indicesBelow(annotation.genes.length);
  everyGene.set(annotation, genes);
  return genes;
}
