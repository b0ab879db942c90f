import { minusLog } from '../../../core/drawing/significance-scale';
import { findings, isSignificant } from '../../../core/enrichment/findings';
import { ontologyTerm, pOf, rowFor, termHits, termSize } from '../../../core/enrichment/result-table';
import { UserError } from '../../../core/errors';
import type { DagNode } from '../../../core/ontology/dag-picture';
import { hierarchyOf, reachable } from '../../../core/ontology/hierarchy';
import { directTermsOf } from '../../../core/ontology/term-genes';
import { connectedGroups, termGraph, type Surroundings } from '../../../core/ontology/term-graph';
import { outlineTerms, withIndirectEdges } from '../../../core/ontology/term-outline';
import { numberColumn, numbersOf } from '../../../core/table';
import { counted, formatP } from '../../../core/wording';
import type { Context } from '../../context';
import { annotatedOf, relationsOf, type Basis } from '../../steps/enrichment/basis';
import { type GraphEdits, type TermPicture, termNumbers, editedGraph, pictureOf } from './term-picture';
import { viewed, type InView } from './view';

const MOST_INDUCED = 50;

export interface ResultGraphChoice {
  mode: 'outline' | 'top' | 'groups' | 'chosen';
  top: number;
  /** Counted from 1, largest first; null for all. */
  group: number | null;
  terms: string[];
  surroundings: Surroundings;
}

/** Terms of a result in their ontology, coloured by p. */
async function enrichmentGraph(
  context: Context,
  args: InView & ResultGraphChoice & { edits: GraphEdits },
): Promise<{ picture?: TermPicture }> {
  const { enrichment, list, filter } = await viewed(context, args);
  const { ontology } = enrichment.annotated;
  const { relations } = enrichment.settings;
  const { method } = filter;
  const ranked = findings(
    enrichment,
    list,
    args.mode === 'groups' ? { ...filter, show: 'significant' } : filter,
  ).map(ontologyTerm);
  let terms = args.mode === 'chosen' ? termNumbers(ontology, args.terms) : ranked.slice(0, args.top);
  let note = '';
  if (args.mode === 'groups') {
    const groups = connectedGroups(termGraph(ontology, relations, { terms: ranked, surroundings: 'none' }));
    terms = args.group === null ? ranked : (groups[args.group - 1]?.terms ?? []);
    note = `The ${counted(ranked.length, 'significant term')} form ${counted(groups.length, 'connected group')}.`;
  }
  if (args.mode === 'outline') {
    terms = outlineTerms(ontology, relations, terms);
    note = 'Ancestors are drawn where lines meet.';
  }
  const surroundings = { outline: 'none', top: 'ancestors', groups: 'none', chosen: args.surroundings }[
    args.mode
  ] as Surroundings;
  const edited = editedGraph(ontology, relations, terms, surroundings, args.edits);
  const graph = args.mode === 'outline' ? withIndirectEdges(ontology, relations, edited) : edited;

  const rows = graph.terms.map((term) => rowFor(list, term));
  const ps = rows.map((row) => (row?.aspect.tested.includes(row.term) ? pOf(row, method) : NaN));
  const top = Math.max(2, ...ps.filter((p) => p >= 0).map((p) => Math.ceil(minusLog(p))));
  const nodes = graph.terms.map((term, i): DagNode => {
    const row = rows[i];
    const tested = row && !Number.isNaN(ps[i]);
    return {
      term,
      id: ontology.ids[term],
      name: ontology.names[term],
      caption: `${row ? `${termHits(row)}/${termSize(row)}, ` : ''}${tested ? `p ${formatP(ps[i])}` : 'not tested'}`,
      boxed: !!tested && isSignificant(enrichment, row, method, filter),
      strength: minusLog(ps[i]) / top,
    };
  });
  const scale = { title: `-log10 p (${enrichment.methods[method].label})`, top: String(top) };
  const key = {
    boxed: 'significant',
    caption: `Counts: genes of ${list.list.name} / of the universe`,
    scale,
  };
  const numbers = [
    numbersOf(rows, 'significant', 'integer', (row) => (row ? termHits(row) : 0)),
    numbersOf(rows, 'annotated', 'integer', (row) => (row ? termSize(row) : 0)),
    numberColumn('p', 'p', ps),
  ];
  return { picture: await pictureOf(context, { nodes, edges: graph.edges, key }, numbers, note) };
}

/** A term in its surroundings. */
async function ontologyGraph(
  context: Context,
  args: { basis: Basis; term: string; surroundings: Surroundings; edits: GraphEdits },
): Promise<{ picture?: TermPicture }> {
  const { ontology } = await annotatedOf(context, args.basis);
  const chosen = termNumbers(ontology, [args.term]);
  const { terms, edges } = editedGraph(
    ontology,
    relationsOf(args.basis),
    chosen,
    args.surroundings,
    args.edits,
  );
  const nodes = terms.map((term) => ({
    term,
    id: ontology.ids[term],
    name: ontology.names[term],
    caption: '',
    boxed: chosen.includes(term),
    strength: NaN,
  }));
  return {
    picture: await pictureOf(
      context,
      { nodes, edges, key: { boxed: 'the chosen term', caption: '' } },
      [],
      '',
    ),
  };
}

/** GOstats' makeGOGraph: the terms of some genes with their ancestors, less the rarest where they are too many. */
async function inducedGraph(
  context: Context,
  args: {
    basis: Basis;
    gene: string;
    list: string;
    aspect: string;
    leastGenes: number | null;
    edits: GraphEdits;
  },
): Promise<{ picture?: TermPicture }> {
  const annotated = await annotatedOf(context, args.basis);
  const { ontology } = annotated;
  const relations = relationsOf(args.basis);
  const genes = args.list
    ? [...new Set((await context.lists([args.list])).flatMap((list) => list.genes))]
    : [args.gene];
  const direct = directTermsOf(annotated, genes, ontology.aspects.indexOf(args.aspect));
  const counts = new Map<number, number>();
  for (const own of direct)
    for (const term of reachable(hierarchyOf(ontology, relations).parents, own))
      counts.set(term, (counts.get(term) ?? 0) + 1);
  if (counts.size === 0) {
    const cause = args.list
      ? `No gene of the list has a term in ${args.aspect}.`
      : `The annotation gives "${args.gene}" no term in ${args.aspect}.`;
    throw new UserError({ cause, remedy: 'Check the spelling and letter case, or choose another aspect.' });
  }
  const sorted = [...counts.values()].sort((a, b) => b - a);
  const least = args.leastGenes ?? Math.min(sorted[0], (sorted[MOST_INDUCED] ?? 0) + 1);
  const kept = [...counts.keys()].filter((term) => (counts.get(term) ?? 0) >= least);
  const { terms, edges } = editedGraph(ontology, relations, kept, 'none', args.edits);
  const assigned = new Set(direct.flatMap((own) => [...own]));
  const several = genes.length > 1;
  const nodes = terms.map((term): DagNode => ({
    term,
    id: ontology.ids[term],
    name: ontology.names[term],
    caption: several ? counted(counts.get(term) ?? 0, 'gene') : '',
    boxed: assigned.has(term),
    strength: several ? (counts.get(term) ?? 0) / sorted[0] : NaN,
  }));
  const key = {
    boxed: 'annotated directly',
    caption: '',
    scale: several ? { title: 'Genes of the list', top: String(sorted[0]) } : undefined,
  };
  const note =
    kept.length < counts.size
      ? `Of ${counted(counts.size, 'term')}, those with at least ${least} of the genes are drawn.`
      : '';
  const numbers = [numbersOf(terms, 'genes', 'integer', (term) => counts.get(term) ?? 0)];
  return { picture: await pictureOf(context, { nodes, edges, key }, numbers, note) };
}

export const graphQueries = { enrichmentGraph, ontologyGraph, inducedGraph };
