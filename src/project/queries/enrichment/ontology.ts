import { hierarchyOf, relationBetween } from '../../../core/ontology/hierarchy';
import { resolveTerm, usesOntology, type AnnotatedOntology } from '../../../core/ontology/resolve';
import { rowOf, rowSize } from '../../../core/ontology/rows';
import { searchTerms } from '../../../core/ontology/search';
import { geneSimilarity, type SimilarityMeasure } from '../../../core/ontology/similarity';
import { directTermsOf, termGenes, termGeneTable } from '../../../core/ontology/term-genes';
import { allGenes, termSetsOf } from '../../../core/ontology/term-sets';
import { UserError, type Warning } from '../../../core/errors';
import { cluster, type Tree } from '../../../core/stats/clustering';
import { numberColumn, textColumn, type Table } from '../../../core/table';
import { counted, formatCount } from '../../../core/wording';
import type { Context } from '../../context';
import { finalNodesOf } from '../../steps';
import { annotatedOf, termNumber, type Basis } from '../../steps/enrichment/basis';

const MOST_MATCHES = 2000;
const MOST_SIMILAR_GENES = 1000;

export interface TermLink {
  id: string;
  name: string;
  relation: string;
}

export interface TermSummary {
  id: string;
  name: string;
  aspect: string;
  definition: string;
  synonyms: string[];
  parents: TermLink[];
  children: TermLink[];
  genes: string[];
  directGenes: string[];
}

export interface Branch extends TermLink {
  genes: number;
  hasChildren: boolean;
}

export interface SimilarityMatrix {
  genes: string[];
  values: Float64Array[];
  tree: Tree;
  warnings: Warning[];
}

type SimilarityChoice = { basis: Basis; aspect: string; withoutEvidence: string[] };

const edgesOf = ({ ontology }: AnnotatedOntology, basis: Basis) =>
  hierarchyOf(ontology, basis.relations ?? 'part_of');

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
  const relations = basis.relations ?? 'part_of';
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
  const all = searchTerms(ontology, text);
  const matches = all.slice(0, MOST_MATCHES);
  const ids = matches.map(({ term }) => ontology.ids[term]);
  const table: Table = {
    columns: [
      textColumn(
        'name',
        matches.map(({ term }) => ontology.names[term]),
      ),
      textColumn('term', ids),
      textColumn(
        'aspect',
        matches.map(({ term }) => ontology.aspects[ontology.aspectOf[term]]),
      ),
      numberColumn(
        'genes',
        'integer',
        matches.map(({ term }) => counts[term]),
        'With those of its descendants',
      ),
      textColumn(
        'found_as',
        matches.map(({ through }) => through),
        'The synonym or old id that matched',
      ),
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
  const found = termGenes(annotated, term, args.basis.relations ?? 'part_of');
  return {
    id: ontology.ids[term],
    name: ontology.names[term],
    aspect: ontology.aspects[ontology.aspectOf[term]],
    definition: ontology.definitions[term],
    synonyms: ontology.synonyms[term] ?? [],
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

async function ontologyTermGenes(
  context: Context,
  args: { basis: Basis; term: string; direct: boolean },
): Promise<Table> {
  const annotated = await annotatedOf(context, args.basis);
  const found = termGenes(annotated, termNumber(annotated, args.term), args.basis.relations ?? 'part_of');
  return termGeneTable(annotated.ontology, args.direct ? found.filter(({ direct }) => direct) : found);
}

function knownGenes({ geneIndex }: AnnotatedOntology, genes: string[]): void {
  const unknown = genes.find((gene) => !geneIndex.has(gene));
  if (unknown !== undefined)
    throw new UserError({
      cause: `The annotation has no gene "${unknown}".`,
      remedy: 'Check its spelling and letter case.',
    });
}

/** Both measures for two genes, in every aspect. */
async function pairSimilarity(
  context: Context,
  args: Omit<SimilarityChoice, 'aspect'> & { genes: string[] },
): Promise<Table> {
  const annotated = await annotatedOf(context, args.basis);
  knownGenes(annotated, args.genes);
  const { aspects } = annotated.ontology;
  const terms = aspects.map((_, aspect) =>
    directTermsOf(annotated, args.genes, aspect, args.withoutEvidence),
  );
  const measured = (measure: SimilarityMeasure): number[] =>
    terms.map((own) => geneSimilarity(edgesOf(annotated, args.basis), own, measure)(0, 1));
  return {
    columns: [
      textColumn('aspect', aspects),
      numberColumn('simUI', 'number', measured('simUI'), 'Shared terms over all terms of the two genes'),
      numberColumn('simLP', 'integer', measured('simLP'), 'The depth of the deepest shared term'),
      ...args.genes.map((gene, i) =>
        numberColumn(
          `terms of ${i + 1}: ${gene}`,
          'integer',
          terms.map((own) => own[i].size),
        ),
      ),
    ],
  };
}

async function listSimilarity(
  context: Context,
  args: SimilarityChoice & { list: string; measure: SimilarityMeasure },
): Promise<SimilarityMatrix> {
  const annotated = await annotatedOf(context, args.basis);
  const all = [...new Set((await context.lists([args.list])).flatMap((list) => list.genes))];
  const terms = directTermsOf(
    annotated,
    all,
    annotated.ontology.aspects.indexOf(args.aspect),
    args.withoutEvidence,
  );
  const genes = all.filter((_, i) => terms[i].size > 0);
  if (genes.length < 2 || genes.length > MOST_SIMILAR_GENES) {
    throw new UserError({
      cause: `The list has ${counted(genes.length, 'gene')} with a term in ${args.aspect}.`,
      remedy: `Choose one with 2 to ${formatCount(MOST_SIMILAR_GENES)}.`,
    });
  }
  const between = geneSimilarity(
    edgesOf(annotated, args.basis),
    terms.filter(({ size }) => size > 0),
    args.measure,
  );
  const values = genes.map(() => new Float64Array(genes.length));
  let most = 0;
  for (const a of genes.keys()) {
    for (let b = 0; b <= a; b++) most = Math.max(most, (values[a][b] = values[b][a] = between(a, b)));
    context.task.progress('Comparing genes', (a / genes.length) ** 2);
    await context.task.checkpoint();
  }
  const items = all.filter((_, i) => terms[i].size === 0);
  const message = `Left out ${counted(items.length, 'gene')} without a term in ${args.aspect}.`;
  const tree = cluster(genes.length, (a, b) => most - values[a][b], 'average');
  return { genes, values, tree, warnings: items.length > 0 ? [{ message, items }] : [] };
}

export const ontologyQueries = {
  ontologyFor,
  ontologySummary,
  ontologyBranches,
  ontologySearch,
  termSummary,
  ontologyTermGenes,
  pairSimilarity,
  listSimilarity,
};
