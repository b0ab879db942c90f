import { UserError, type Warning } from '../errors';
import { indicesWhere, pick } from '../indices';
import { counted, formatCount, listed } from '../wording';
import { assignAspects, type Edges } from './aspects';
import { RELATIONS, type Ontology } from './ontology';
import { groupRows, RowsBuilder, transposeRows } from './rows';

/** The longest path from a root, in edges. GO's is under 20, and NCBI's taxonomy stays under 50. */
export const MAX_DEPTH = 500;

/** A term as a file gives it. */
export interface TermRecord {
  id: string;
  name: string;
  /** The file's default namespace where the term has none, else ''. */
  namespace: string;
  /** Of any relation: those outside RELATIONS are counted and left out. */
  edges: { relation: string; parent: string }[];
  definition?: string;
  synonyms?: string[];
  altIds?: string[];
  obsolete?: boolean;
  replacedBy?: string[];
  subsets?: string[];
}

export interface OntologyHeader {
  /** For messages. */
  file?: string;
  /** Such as "go". */
  name?: string;
  dataVersion?: string;
  subsets?: { id: string; description: string }[];
}

/** OBO lets a term be told in several stanzas. */
function merged(a: TermRecord | undefined, b: TermRecord): TermRecord {
  if (!a) return b;
  const both = (x: string[] = [], y: string[] = []): string[] => [...new Set([...x, ...y])];
  return {
    id: a.id,
    name: a.name || b.name,
    namespace: a.namespace || b.namespace,
    definition: a.definition || b.definition,
    obsolete: a.obsolete || b.obsolete,
    edges: [...a.edges, ...b.edges],
    synonyms: both(a.synonyms, b.synonyms),
    altIds: both(a.altIds, b.altIds),
    replacedBy: both(a.replacedBy, b.replacedBy),
    subsets: both(a.subsets, b.subsets),
  };
}

function linkTerms(
  terms: TermRecord[],
  find: (id: string) => number | undefined,
  warnings: Warning[],
): Edges {
  const edges: Edges = { child: [], parent: [], relation: [] };
  const missing = new Set<string>();
  const otherRelations = new Set<string>();
  terms.forEach((term, child) => {
    for (const edge of term.edges) {
      const relation = RELATIONS.indexOf(edge.relation);
      const parent = find(edge.parent);
      if (relation < 0) otherRelations.add(edge.relation);
      else if (parent === undefined) missing.add(edge.parent);
      else {
        edges.child.push(child);
        edges.parent.push(parent);
        edges.relation.push(relation);
      }
    }
  });
  if (missing.size > 0) {
    warnings.push({
      message: `Edges to ${counted(missing.size, 'term')} that the file lacks or calls obsolete were left out.`,
      items: [...missing],
    });
  }
  if (otherRelations.size > 0) {
    warnings.push({
      message: `Annotations do not travel along ${listed([...otherRelations])}, so those edges were left out.`,
      items: [...otherRelations],
    });
  }
  return edges;
}

function cycleError(terms: TermRecord[], edges: Edges, waiting: Uint32Array, file?: string): UserError {
  const upward = new Map<number, number>();
  edges.child.forEach((child, i) => waiting[edges.parent[i]] > 0 && upward.set(child, edges.parent[i]));
  const walk = new Set<number>();
  let term = waiting.findIndex((count) => count > 0);
  for (; !walk.has(term); term = upward.get(term) ?? term) walk.add(term);
  const path = [...walk];
  const cycle = path.slice(path.indexOf(term)).map((member) => terms[member].id);
  const shown = cycle.length > 12 ? [...cycle.slice(0, 12), `(${cycle.length - 12} more)`] : cycle;
  return new UserError({
    file,
    place: `term ${cycle[0]}`,
    cause: `The ontology has a cycle: ${[...shown, cycle[0]].join(' → ')}.`,
    remedy: 'Remove one of these edges, or use the "basic" release of the ontology.',
  });
}

/** Kahn's algorithm, from the roots down. */
function parentsFirst(terms: TermRecord[], edges: Edges, file?: string): number[] {
  const waiting = new Uint32Array(terms.length);
  for (const child of edges.child) waiting[child]++;
  const { offsets, items } = groupRows(terms.length, edges.parent, edges.child);
  const depth = new Uint32Array(terms.length);
  const order: number[] = [];
  for (let term = 0; term < terms.length; term++) if (waiting[term] === 0) order.push(term);
  for (const term of order) {
    if (depth[term] > MAX_DEPTH) {
      throw new UserError({
        file,
        place: `term ${terms[term].id}`,
        cause: `The ontology is deeper than the limit of ${formatCount(MAX_DEPTH)} levels.`,
        remedy: 'Check that its is_a lines name the right parents.',
      });
    }
    for (let i = offsets[term]; i < offsets[term + 1]; i++) {
      if (--waiting[items[i]] > 0) continue;
      depth[items[i]] = depth[term] + 1;
      order.push(items[i]);
    }
  }
  if (order.length < terms.length) throw cycleError(terms, edges, waiting, file);
  return order;
}

function resolveObsolete(
  retired: TermRecord[],
  find: (id: string) => number | undefined,
): Ontology['obsolete'] {
  const byId = new Map(retired.map((term) => [term.id, term]));
  const obsolete: Ontology['obsolete'] = new Map();
  for (const term of retired) {
    const chain = new Set(term.replacedBy);
    for (const id of chain) {
      if (chain.size > MAX_DEPTH) break;
      for (const next of byId.get(id)?.replacedBy ?? []) chain.add(next);
    }
    const replacedBy = [...new Set([...chain].flatMap((id) => find(id) ?? []))];
    for (const id of [term.id, ...(term.altIds ?? [])]) obsolete.set(id, { name: term.name, replacedBy });
  }
  return obsolete;
}

function collectSubsets(
  terms: TermRecord[],
  place: Uint32Array,
  header: OntologyHeader,
): Ontology['subsets'] {
  const descriptions = new Map(header.subsets?.map(({ id, description }) => [id, description]));
  const subsets = new Map<string, Ontology['subsets'][number]>();
  terms.forEach((term, i) => {
    if (!term.subsets) return;
    for (const id of term.subsets) {
      const subset = subsets.get(id) ?? { id, description: descriptions.get(id) ?? '', terms: [] };
      subset.terms.push(place[i]);
      subsets.set(id, subset);
    }
  });
  return [...subsets.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
}

/** The distinct live terms with their places, and the obsolete ones. */
function gather(records: readonly TermRecord[]): {
  terms: TermRecord[];
  index: Map<string, number>;
  retired: TermRecord[];
} {
  const index = new Map<string, number>();
  const terms: TermRecord[] = [];
  const retired = new Map<string, TermRecord>();
  const retire = (record: TermRecord): unknown =>
    retired.set(record.id, merged(retired.get(record.id), record));
  for (const record of records) if (record.obsolete) retire(record);
  for (const record of records) {
    const known = index.get(record.id);
    if (known !== undefined) terms[known] = merged(terms[known], record);
    else if (!retired.has(record.id)) index.set(record.id, terms.push(record) - 1);
    else if (!record.obsolete) retire(record);
  }
  return { terms, index, retired: [...retired.values()] };
}

export function buildOntology(records: readonly TermRecord[], header: OntologyHeader = {}): Ontology {
  const { terms, index, retired } = gather(records);
  const altIds = new Map<string, number>();
  const find = (id: string): number | undefined => index.get(id) ?? altIds.get(id);
  terms.forEach((term, i) => term.altIds?.forEach((id) => altIds.set(id, i)));

  const warnings: Warning[] = [];
  let edges = linkTerms(terms, find, warnings);
  const [aspects, aspectOf] = assignAspects(
    terms.map((term) => term.namespace),
    edges,
    header.name || 'terms',
  );
  const { child, parent } = edges;
  const inside = indicesWhere(child.length, (i) => aspectOf[child[i]] === aspectOf[parent[i]]);
  const across = child.length - inside.length;
  if (across > 0) {
    warnings.push({ message: `Left out ${counted(across, 'edge')} from one namespace to another.` });
    const keep = (values: number[]): number[] => Array.from(inside, (i) => values[i]);
    edges = { child: keep(edges.child), parent: keep(edges.parent), relation: keep(edges.relation) };
  }

  const order = parentsFirst(terms, edges, header.file);
  const place = new Uint32Array(order.length);
  order.forEach((term, i) => (place[term] = i));
  const own = groupRows(terms.length, edges.child);
  const builder = new RowsBuilder();
  const relations: number[] = [];
  for (const term of order) {
    for (let i = own.offsets[term]; i < own.offsets[term + 1]; i++) {
      builder.add(place[edges.parent[own.items[i]]]);
      relations.push(edges.relation[own.items[i]]);
    }
    builder.endRow();
  }
  const parents = builder.finish();
  // One pass in the file's order, which is the order in memory.
  const [ids, names, definitions] = [0, 1, 2].map(() => new Array<string>(terms.length).fill(''));
  const synonyms = new Array<string[] | undefined>(terms.length).fill(undefined);
  terms.forEach((term, i) => {
    ids[place[i]] = term.id;
    names[place[i]] = term.name || term.id;
    if (term.definition) definitions[place[i]] = term.definition;
    if (term.synonyms) synonyms[place[i]] = term.synonyms;
    index.set(term.id, place[i]);
  });
  altIds.forEach((term, id) => altIds.set(id, place[term]));

  return {
    name: header.name ?? '',
    version: header.dataVersion ?? '',
    ids,
    names,
    definitions,
    synonyms,
    aspects,
    aspectOf: pick(aspectOf, order),
    parents,
    relations: new Uint8Array(relations),
    children: transposeRows(parents, terms.length),
    index,
    altIds,
    obsolete: resolveObsolete(retired, find),
    subsets: collectSubsets(terms, place, header),
    warnings,
  };
}
