import type { Warning } from '../../../core/errors';
import { writeGmt } from '../../../core/formats/writers/gmt';
import { writeTsv } from '../../../core/formats/writers/tsv';
import type { Annotation } from '../../../core/ontology/annotation';
import { pairTable } from '../../../core/ontology/annotation-rows';
import { directSets, propagatedSets, setTable } from '../../../core/ontology/annotation-sets';
import {
  asGeneSets,
  hasGoTerms,
  resolveAnnotation,
  type AnnotatedOntology,
} from '../../../core/ontology/resolve';
import { countNamed } from '../../../core/ontology/set-names';
import type { Table } from '../../../core/table';
import type { Context } from '../../context';
import { nodesOf } from '../../steps';
import { ontologyFor } from '../enrichment/ontology';

export interface AnnotationReport {
  /** The name of the ontology that its terms belong to, if the project has it. */
  ontology?: string;
  /** Old, obsolete and unknown terms. */
  warnings: Warning[];
  categories: { name: string; sets: number; genes: number }[];
  /** Tables that have names for some of its sets. */
  namers: { id: string; named: number }[];
  sets: number;
}

const annotationOf = (context: Context, id: string): Promise<Annotation> =>
  context.value(id, 'annotation', 'gene-sets');

/** With the project's ontology that suits it, and that one's name. */
async function resolved(context: Context, id: string): Promise<[AnnotatedOntology, string?]> {
  const [annotation, ontology] = [
    await annotationOf(context, id),
    await ontologyFor(context, { annotation: id }),
  ];
  return ontology
    ? [resolveAnnotation(annotation, await context.value(ontology, 'ontology')), context.nameOf(ontology)]
    : [asGeneSets(annotation)];
}

/** Whether an annotation has GO terms that no ontology of the project knows, as a slim does not. */
async function lacksGo(context: Context, { id }: { id: string }): Promise<boolean> {
  if (!hasGoTerms(await annotationOf(context, id))) return false;
  const [{ annotation, resolved: targets }, ontology] = await resolved(context, id);
  return !ontology || targets.items.length < annotation.terms.length / 2;
}

async function annotationReport(context: Context, { id }: { id: string }): Promise<AnnotationReport> {
  const annotation = await annotationOf(context, id);
  const [{ warnings }, ontology] = await resolved(context, id);
  const tables = ontology ? [] : nodesOf(context.analysis, 'names');
  const namers = await Promise.all(
    tables.map(async (table) => ({
      id: table.id,
      named: countNamed(annotation, await context.value(table.id, 'names')),
    })),
  );
  return {
    ontology,
    warnings,
    categories: (annotation.categories ?? []).map(({ name, sets }) => ({
      name,
      sets: sets.terms.length,
      genes: sets.genes.length,
    })),
    namers: namers.filter(({ named }) => named > 0),
    sets: annotation.terms.length,
  };
}

async function annotationFile(
  context: Context,
  { id, form }: { id: string; form: 'pairs' | 'direct' | 'propagated' },
): Promise<Blob> {
  const annotation = await annotationOf(context, id);
  if (form === 'pairs') return new Blob([...writeTsv(pairTable(annotation))]);
  const [annotated] = await resolved(context, id);
  return new Blob([
    ...writeGmt(form === 'direct' ? directSets(annotated) : await propagatedSets(annotated, context.task)),
  ]);
}

export const annotationQueries = {
  annotationReport,
  lacksGo,
  annotationFile,
  geneSetTable: async (context: Context, { id }: { id: string }): Promise<Table> =>
    setTable(asGeneSets(await annotationOf(context, id))),
};
