import { textColumn, textsOf, type Table } from '../table';
import { hierarchyOf, reachable, type Relations } from './hierarchy';
import type { Ontology } from './ontology';
import type { AnnotatedOntology } from './resolve';
import { rowOf } from './rows';

export interface TermGene {
  gene: string;
  direct: boolean;
  /** The term itself or its descendants: those that the gene is annotated to. */
  through: Set<number>;
  evidence: Set<string>;
}

/** The genes of a term and of its descendants, in the annotation's order. */
export function termGenes(annotated: AnnotatedOntology, term: number, relations: Relations): TermGene[] {
  const { genes, terms, geneOf, termOf, evidence } = annotated.annotation;
  const below = reachable(hierarchyOf(annotated.ontology, relations).children, [term]);
  const inside = terms.map((_, i) => [...rowOf(annotated.resolved, i)].filter((target) => below.has(target)));
  const found = new Map<number, TermGene>();
  for (let row = 0; row < geneOf.length; row++) {
    for (const target of inside[termOf[row]]) {
      let entry = found.get(geneOf[row]);
      if (!entry) {
        entry = { gene: genes[geneOf[row]], direct: false, through: new Set(), evidence: new Set() };
        found.set(geneOf[row], entry);
      }
      entry.direct ||= target === term;
      entry.through.add(target);
      const code = evidence?.labels[evidence.codes[row]];
      if (code) entry.evidence.add(code);
    }
  }
  return [...found.values()];
}

/** Each gene's direct terms in one aspect, without the rows that have one of the evidence codes. */
export function directTermsOf(
  annotated: AnnotatedOntology,
  genes: readonly string[],
  aspect: number,
  withoutEvidence: readonly string[] = [],
): Set<number>[] {
  const { geneOf, termOf, evidence } = annotated.annotation;
  const dropped = evidence?.labels.map((label) => withoutEvidence.includes(label)) ?? [];
  const terms = new Map(genes.map((gene) => [annotated.geneIndex.get(gene), new Set<number>()]));
  for (let row = 0; row < geneOf.length; row++) {
    const own = terms.get(geneOf[row]);
    if (!own || (evidence && dropped[evidence.codes[row]])) continue;
    for (const term of rowOf(annotated.resolved, termOf[row]))
      if (annotated.ontology.aspectOf[term] === aspect) own.add(term);
  }
  return genes.map((gene) => terms.get(annotated.geneIndex.get(gene)) ?? new Set());
}

export function termGeneTable({ ids, names }: Ontology, found: readonly TermGene[]): Table {
  const through = found.map((entry) =>
    [...entry.through].map((term) => `${names[term]} (${ids[term]})`).join('; '),
  );
  return {
    columns: [
      textsOf(found, 'gene', ({ gene }) => gene),
      textsOf(
        found,
        'annotated',
        ({ direct }) => (direct ? 'directly' : 'below'),
        'To the term itself, or only to a descendant',
      ),
      textsOf(found, 'evidence', ({ evidence }) => [...evidence].sort().join(',')),
      textColumn('through', through, 'The terms that the gene is annotated to'),
    ],
  };
}
