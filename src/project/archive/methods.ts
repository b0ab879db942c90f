import { version } from '../../../package.json';
import type { Reading } from '../../core/formats/read';
import { originWords } from '../../core/providers/providers';
import { Cancelled } from '../../core/task';
import { counted, listed } from '../../core/wording';
import { BUNDLED } from '../bundled';
import type { Context } from '../context';
import { sourcesOf } from '../edit';
import { findNode, type Input, type Step } from '../model';
import { paramsOf } from '../step';
import { definitionOf, knownName } from '../steps';
import { organismStep } from '../steps/data/organism';
import { PAPERS } from '../steps/papers';

export interface Methods {
  paragraph: string;
  references: string[];
  /** Steps and files that fail, and are therefore not described. */
  omitted: string[];
}

function leftOut({ choices }: Reading): string {
  const words = {
    withoutEvidence: 'with the evidence',
    withoutAssigners: 'assigned by',
    withoutSupport: 'resting on',
  };
  const parts = Object.entries(words).flatMap(([option, word]) => {
    const chosen = [choices.find((choice) => choice.option === option)?.chosen ?? []].flat();
    return chosen.length > 0
      ? `${word} ${listed(
          chosen.map((value) => value || 'no stated source'),
          30,
        )}`
      : [];
  });
  return parts.length > 0 ? `, leaving out annotations ${parts.join(' or ')}` : '';
}

function describeInput(input: Input, reading: Reading): string {
  const source = input.bundled && BUNDLED[input.bundled as keyof typeof BUNDLED];
  const stated = input.origin
    ? originWords(input.origin)
    : source && source.content === input.content && source.origin;
  const origin = stated ? `; ${stated}` : '';
  const { kind, value, summary, dialect } = reading;
  if (kind === 'expression')
    return `Expression values came from ${input.name} (${counted(summary.rows, 'row')}, ${counted(summary.samples, 'sample')}${origin}).`;
  if (kind === 'ontology')
    return `The ontology was ${input.name}, ${value.version ? `release ${value.version.replace('releases/', '')}` : 'of no stated release'}${input.origin ? ` (${stated})` : ''}.`;
  if (kind === 'annotation')
    return `Annotations came from ${input.name} (${dialect.startsWith('GAF') ? `${dialect}, ` : ''}${counted(value.genes.length, 'gene')}, ${counted(value.terms.length, 'term')}${origin})${leftOut(reading)}.`;
  if (kind === 'gene-sets')
    return `Gene sets came from ${input.name} (${counted(value.terms.length, 'set')}${origin}).`;
  return input.origin ? `Gene ids came from ${input.name} (${stated}).` : '';
}

/** Each step after all that it reads. */
function inOrder(steps: Step[]): Step[] {
  const [seen, order]: [Set<string>, Step[]] = [new Set(), []];
  const visit = (id: string): void => {
    const step = steps.find((each) => each.id === id);
    if (!step || seen.has(id)) return;
    seen.add(id);
    sourcesOf(step).forEach(visit);
    order.push(step);
  };
  for (const { id } of steps) visit(id);
  return order;
}

export async function stepSentence(context: Context, { id }: { id: string }): Promise<string> {
  const step = findNode(context.analysis, id) as Step;
  const { value } = await context.result(id);
  const nameOf = (reference: string): string => knownName(context.analysis, reference);
  return definitionOf(step).describe(paramsOf(definitionOf(step), step), nameOf, value);
}

/** The steps in words, with the files that they read and the papers that they rest on. */
export async function methodsOf(context: Context): Promise<Methods> {
  const { analysis } = context;
  const sentences = new Set([`The analysis was made with GeneTrawl ${version}.`]);
  const references = new Set<string>();
  const omitted: string[] = [];
  const used = new Set(analysis.steps.flatMap(sourcesOf));
  const organism = analysis.steps.filter(({ kind }) => kind === organismStep.kind);
  for (const node of new Set([
    ...organism,
    ...analysis.inputs.filter(({ id }) => used.has(id)),
    ...inOrder(analysis.steps),
  ])) {
    try {
      const { reading, value } = await context.result(node.id);
      if (reading) sentences.add(describeInput(node as Input, reading));
      if (reading?.kind === 'ontology' && reading.value.ids[0].startsWith('GO:'))
        references.add(PAPERS.geneOntology);
      if ('origin' in node && node.origin) references.add(node.origin.citation);
      if (reading) continue;
      const definition = definitionOf(node as Step);
      for (const part of (await stepSentence(context, node)).split('\n')) sentences.add(part);
      for (const paper of definition.cite?.(paramsOf(definition, node as Step), value) ?? [])
        references.add(paper);
    } catch (error) {
      if (error instanceof Cancelled) throw error;
      omitted.push(node.name);
    }
  }
  return { paragraph: [...sentences].filter(Boolean).join(' '), references: [...references].sort(), omitted };
}

export function methodsText({ paragraph, references }: Methods): string {
  return `${[paragraph, ...(references.length > 0 ? [`References\n${references.join('\n')}`] : [])].join('\n\n')}\n`;
}
