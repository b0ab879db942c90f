import { version } from '../../../package.json';
import type { Reading } from '../../core/formats/read';
import { originWords } from '../../core/providers/providers';
import { addTo } from '../../core/indices';
import { Cancelled } from '../../core/task';
import { counted, listed } from '../../core/wording';
import { BUNDLED } from '../bundled';
import type { Context } from '../context';
import { sourcesOf } from '../edit';
import { findNode, isStep, type Input, type Step } from '../model';
import { paramsOf } from '../step';
import { definitionOf, knownName } from '../steps';
import { organismStep } from '../steps/data/organism';
import { PAPERS } from '../steps/papers';
import { withCitations } from './citations';
import { significanceWords, type Views } from './significance';
import { stageOf, STAGES } from './stages';
import { paragraphOf, type Account } from './telling';

type CitingAccount = Account & { papers: string[] };

export interface Methods {
  /** One for each stage of the analysis. */
  paragraphs: { title: string; text: string }[];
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
    return `The ontology was ${input.name === 'Gene Ontology' ? 'the ' : ''}${input.name}, ${value.version ? `release ${value.version.replace('releases/', '')}` : 'of no stated release'}${input.origin ? ` (${stated})` : ''}.`;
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

async function stepAccount(context: Context, step: Step, views?: Views): Promise<CitingAccount> {
  const definition = definitionOf(step);
  const params = paramsOf(definition, step);
  const { value } = await context.result(step.id);
  const names: string[] = [];
  const nameOf = (reference: string): string => names[names.push(knownName(context.analysis, reference)) - 1];
  const judged =
    views && definition.output === 'enrichment'
      ? significanceWords(await context.value(step.id, 'enrichment'), views[step.id])
      : [];
  const text = [definition.describe(params, nameOf, value), ...judged].join('\t');
  return { kind: step.kind, text, names, papers: definition.cite?.(params, value) ?? [] };
}

async function inputAccount(context: Context, input: Input): Promise<CitingAccount> {
  const reading = (await context.result(input.id)).reading as Reading;
  const isGo = reading.kind === 'ontology' && reading.value.ids[0].startsWith('GO:');
  const papers = [...(isGo ? [PAPERS.geneOntology] : []), ...(input.origin ? [input.origin.citation] : [])];
  return { kind: input.id, text: describeInput(input, reading), names: [], papers };
}

export async function stepSentence(context: Context, { id }: { id: string }): Promise<string> {
  return (await stepAccount(context, findNode(context.analysis, id) as Step)).text.replaceAll('\t', ' ');
}

/** The steps in words, with the files that they read and the papers that they rest on. */
export async function methodsOf(context: Context, { views }: { views?: Views } = {}): Promise<Methods> {
  const { analysis } = context;
  const opening = {
    kind: '',
    text: `The analysis was made with GeneTrawl ${version}.`,
    names: [],
    papers: [],
  };
  const byStage = new Map<string, CitingAccount[]>([[STAGES[0], [opening]]]);
  const omitted: string[] = [];
  const used = new Set(analysis.steps.flatMap(sourcesOf));
  const organism = analysis.steps.filter(({ kind }) => kind === organismStep.kind);
  for (const node of new Set([
    ...organism,
    ...analysis.inputs.filter(({ id }) => used.has(id)),
    ...inOrder(analysis.steps),
  ])) {
    try {
      const account = await (isStep(node) ? stepAccount(context, node, views) : inputAccount(context, node));
      if (account.text) addTo(byStage, stageOf(analysis, node), account);
    } catch (error) {
      if (error instanceof Cancelled) throw error;
      omitted.push(node.name);
    }
  }
  const [told, cited] = [new Set<string>(), new Set<string>()];
  const paragraphs = STAGES.flatMap((title) => {
    const accounts = byStage.get(title) ?? [];
    const cite = (text: string, account: CitingAccount): string => {
      const from = Math.max(0, text.indexOf(account.text.split(/[\n\t]/)[0].slice(0, -1)));
      return text.slice(0, from) + withCitations(text.slice(from), account.papers, cited);
    };
    const text = accounts.reduce(cite, paragraphOf(accounts, told));
    return text ? [{ title, text }] : [];
  });
  return { paragraphs, references: [...cited].sort(), omitted };
}

export function methodsText({ paragraphs, references }: Methods): string {
  const parts = paragraphs.map(({ title, text }) => `${title}. ${text}`);
  return `${[...parts, ...(references.length > 0 ? [`References\n${references.join('\n')}`] : [])].join('\n\n')}\n`;
}
