import { relationBetween } from '../../../core/ontology/hierarchy';
import { resolveTerm, usesOntology } from '../../../core/ontology/resolve';
import { rowOf, rowSize } from '../../../core/ontology/rows';
import { searchTerms } from '../../../core/ontology/search';
import { termGenes, termGeneTable } from '../../../core/ontology/term-genes';
import { allGenes, termSetsOf } from '../../../core/ontology/term-sets';
import type { Warning } from '../../../core/errors';
import { numbersOf, textColumn, textsOf, type Table } from '../../../core/table';
import type { Context } from '../../context';
import { proseOf } from '../../prose';
import { finalNodesOf } from '../../steps';
import { annotatedOf, edgesOf, relationsOf, termNumber, type Basis } from '../../steps/enrichment/basis';

const MOST_MATCHES = 2000;

export interface TermLink {
  id: string;
  name: string;
  relation: string;
}

export interface TermSummary {
  id: string;
  name: string;
  aspect: string;
  parents: TermLink[];
  children: TermLink[];
  genes: string[];
  directGenes: string[];
}

export interface Branch extends TermLink {
  genes: number;
  hasChildren: boolean;
}

/** Of the project's ontologies, the one that knows most of the annotation's terms; '' where none suits it. */
export async function ontologyFor(context: Context, args: { annotation: string }): Promise<string> {
  const annotation = await context.value(args.annotation, 'annotation', 'gene-sets');
  let best = { id: '', known: 1 };
  if (!annotation.terms.some((id) => /^\w+:\S+$/.test(id))) return best.id;
  for (const { id } of finalNodesOf(context.analysis, 'ontology')) {
    const ontology = await context.value(id, 'ontology');
    const known = annotation.terms.filter((term) => resolveTerm(ontology, term).length > 0).length;
    if (known >= best.known && usesOntology(annotation, ontology)) best = { id, known };
  }
  return best.id;
}

interface OntologySummary {
  aspects: string[];
  version: string;
  terms: number;
  genes: number;
  hasGraph: boolean;
  subsets: string[];
  evidence: string[];
  warnings: Warning[];
}

async function ontologySummary(context: Context, { basis }: { basis: Basis }): Promise<OntologySummary> {
  const { ontology, annotation, hasGraph, warnings } = await annotatedOf(context, basis);
  return {
    aspects: ontology.aspects,
    version: ontology.version,
    terms: ontology.ids.length,
    genes: annotation.genes.length,
    hasGraph,
    subsets: ontology.subsets.map(({ id }) => id),
    evidence: annotation.evidence?.labels.filter(Boolean).sort() ?? [],
    warnings,
  };
}

/** For every term, its genes with those of its descendants. */
function geneCounts(context: Context, basis: Basis): Promise<Uint32Array> {
  const relations = relationsOf(basis);
  return context.memo(
    ['gene counts', context.key(basis.annotation), context.key(basis.ontology), relations],
    async (own) => {
      const annotated = await annotatedOf(own, basis);
      const counts = new Uint32Array(annotated.ontology.ids.length);
      for (const aspect of annotated.ontology.aspects.keys()) {
        const sets = await termSetsOf(annotated, { aspect, relations, genes: allGenes(annotated) }, own.task);
        sets.terms.forEach((term, i) => (counts[term] = rowSize(sets.genesOf, i)));
      }
      return counts;
    },
  );
}

/** A term's children, or with no term the roots, those with most genes first. */
async function ontologyBranches(
  context: Context,
  { basis, term }: { basis: Basis; term: string },
): Promise<Branch[]> {
  const annotated = await annotatedOf(context, basis);
  const { ontology } = annotated;
  const { parents, children } = edgesOf(annotated, basis);
  const counts = await geneCounts(context, basis);
  const parent = term ? termNumber(annotated, term) : undefined;
  const below =
    parent === undefined
      ? [...ontology.ids.keys()].filter((root) => rowSize(parents, root) === 0)
      : [...rowOf(children, parent)];
  const aspectOf = (root: number): number => ontology.aspectOf[root];
  return below
    .sort(
      (a, b) =>
        aspectOf(a) - aspectOf(b) ||
        counts[b] - counts[a] ||
        (ontology.names[a] < ontology.names[b] ? -1 : 1),
    )
    .map((child) => ({
      id: ontology.ids[child],
      name: ontology.names[child],
      relation: parent === undefined ? 'is_a' : relationBetween(ontology, child, parent),
      genes: counts[child],
      hasChildren: rowSize(children, child) > 0,
    }));
}

async function ontologySearch(
  context: Context,
  { basis, text }: { basis: Basis; text: string },
): Promise<{ ids: string[]; table: Table; found: number }> {
  const { ontology } = await annotatedOf(context, basis);
  const counts = await geneCounts(context, basis);
  const all = searchTerms(ontology, text, await proseOf(context, basis));
  const matches = all.slice(0, MOST_MATCHES);
  const ids = matches.map(({ term }) => ontology.ids[term]);
  const table: Table = {
    columns: [
      textsOf(matches, 'name', ({ term }) => ontology.names[term]),
      textColumn('term', ids),
      textsOf(matches, 'aspect', ({ term }) => ontology.aspects[ontology.aspectOf[term]]),
      numbersOf(matches, 'genes', 'integer', ({ term }) => counts[term], 'With those of its descendants'),
      {
        ...textsOf(matches, 'found_as', ({ through }) => through, 'The synonym or old id that matched'),
        title: 'Found as',
      },
    ],
  };
  return { ids, table, found: all.length };
}

async function termSummary(context: Context, args: { basis: Basis; term: string }): Promise<TermSummary> {
  const annotated = await annotatedOf(context, args.basis);
  const { ontology } = annotated;
  const term = termNumber(annotated, args.term);
  const { parents, children } = edgesOf(annotated, args.basis);
  const link = (other: number, relation: string): TermLink => ({
    id: ontology.ids[other],
    name: ontology.names[other],
    relation,
  });
  const found = termGenes(annotated, term, relationsOf(args.basis));
  return {
    id: ontology.ids[term],
    name: ontology.names[term],
    aspect: ontology.aspects[ontology.aspectOf[term]],
    parents: Array.from(rowOf(parents, term), (parent) =>
      link(parent, relationBetween(ontology, term, parent)),
    ),
    children: Array.from(rowOf(children, term), (child) =>
      link(child, relationBetween(ontology, child, term)),
    ),
    genes: found.map(({ gene }) => gene),
    directGenes: found.filter(({ direct }) => direct).map(({ gene }) => gene),
  };
}

/** Apart from the summary, which need not wait for the definitions to be loaded. */
async function termProse(
  context: Context,
  args: { basis: Basis; term: string },
): Promise<{ term: string; definition: string; synonyms: string[] }> {
  const term = termNumber(await annotatedOf(context, args.basis), args.term);
  const { definitions, synonyms } = await proseOf(context, args.basis);
  return { term: args.term, definition: definitions[term], synonyms: synonyms[term] ?? [] };
}

async function ontologyTermGenes(
  context: Context,
  args: { basis: Basis; term: string; direct: boolean },
): Promise<Table> {
  const annotated = await annotatedOf(context, args.basis);
  const found = termGenes(annotated, termNumber(annotated, args.term), relationsOf(args.basis));
  return termGeneTable(annotated.ontology, args.direct ? found.filter(({ direct }) => direct) : found);
}

export const ontologyQueries = {
  ontologyFor,
  ontologySummary,
  ontologyBranches,
  ontologySearch,
  termSummary,
  termProse,
  ontologyTermGenes,
};
