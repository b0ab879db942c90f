import { Command, Option } from 'commander';
import { batchReport } from '../core/enrichment/batch-report';
import { enrich, enrichmentWarnings, type Enrichment } from '../core/enrichment/enrich';
import { findings, findingsTable, termsByIds, type TermFilter } from '../core/enrichment/findings';
import { METHODS } from '../core/enrichment/method-names';
import { resultTsv } from '../core/enrichment/result-table';
import { rankingOf, scoresOf } from '../core/enrichment/scores';
import { CORRECTION_NAMES, DEFAULT_SETTINGS, type EnrichmentSettings } from '../core/enrichment/settings';
import { DEFAULT_SIGNIFICANCE } from '../core/enrichment/significance';
import { tableGenes, type ListToTest } from '../core/enrichment/universe';
import { UserError } from '../core/errors';
import { readFile } from '../core/formats/read';
import { writeTsv } from '../core/formats/writers/tsv';
import { asGeneSets, hasGoTerms, resolveAnnotation, type AnnotatedOntology } from '../core/ontology/resolve';
import { numberBetween, repeated, wholeNumber } from './arguments';
import { appPath, fileSource, printWarnings, readInput, writeOutput } from './files';
import { terminalTask } from './progress';

interface Flags extends Omit<EnrichmentSettings, 'methods' | 'aspects'> {
  genes?: string[];
  universe?: string;
  withoutNa?: boolean;
  annotation?: string;
  gmt?: string;
  ontology?: string;
  aspect?: string[];
  method: string[];
  scores?: string;
  scoreColumn?: string;
  scoreOrder: 'increasing' | 'decreasing';
  subset?: Exclude<TermFilter['subset'], 'all'>;
  slim?: string;
  alpha?: number;
  report?: boolean;
  leastListSize: number;
  always?: string[];
  output?: string;
}

const commaList = (text: string): string[] =>
  text
    .split(',')
    .map((part) => part.trim())
    .filter(Boolean);

async function readAnnotated({ annotation, gmt, ontology }: Flags): Promise<AnnotatedOntology> {
  const path = annotation ?? gmt;
  if (!path)
    throw new UserError({ cause: 'There is nothing to test.', remedy: 'Give --annotation or --gmt.' });
  const [pairs, given] = await Promise.all([
    readInput(path, gmt ? 'gene-sets' : 'annotation'),
    ontology ? readInput(ontology, 'ontology') : undefined,
  ]);
  if (given) return resolveAnnotation(pairs, given);
  if (gmt || !hasGoTerms(pairs)) return asGeneSets(pairs);
  return resolveAnnotation(pairs, await readInput(appPath('data/go-basic.obo.gz'), 'ontology'));
}

async function readUniverse(path: string, withoutNa = false): Promise<string[]> {
  const reading = await readFile(fileSource(path), {}, terminalTask);
  if (reading.kind !== 'deg' && reading.kind !== 'expression' && reading.kind !== 'gene-list')
    return (await readInput(path, 'gene-list')).flatMap(({ genes }) => genes);
  printWarnings(reading.warnings, path);
  if (reading.kind === 'gene-list') return reading.value.flatMap(({ genes }) => genes);
  return reading.kind === 'deg' ? tableGenes(reading.value, !withoutNa) : reading.value.rowNames;
}

async function readQueries(flags: Flags): Promise<ListToTest[]> {
  const needs = new Set(METHODS.filter(({ id }) => flags.method.includes(id)).map((method) => method.needs));
  if (!flags.genes && needs.has('list'))
    throw new UserError({ cause: 'There is no gene list.', remedy: 'Give --genes.' });
  if (!flags.scores && (needs.has('scores') || needs.has('ranking')))
    throw new UserError({ cause: 'KS, t and GSEA need a score for every gene.', remedy: 'Give --scores.' });
  const universe = flags.universe ? await readUniverse(flags.universe, flags.withoutNa) : undefined;
  const table = flags.scores ? await readInput(flags.scores, 'deg') : undefined;
  const scores =
    table && needs.has('scores')
      ? scoresOf(table, flags.scores, flags.scoreColumn, flags.scoreOrder)
      : undefined;
  const ranking =
    table && needs.has('ranking') ? rankingOf(table, flags.scores, flags.scoreColumn) : undefined;
  const lists = flags.genes ? [] : [{ name: (scores ?? ranking)?.name ?? '', genes: [] as string[] }];
  for (const path of flags.genes ?? []) {
    for (const { name, genes } of await readInput(path, 'gene-list'))
      lists.push({ name: lists.some((list) => list.name === name) ? `${path}: ${name}` : name, genes });
  }
  return lists.map((list) => ({ list: { ...list, universe }, scores, ranking }));
}

async function slimTerms({ annotated: { ontology } }: Enrichment, slim = ''): Promise<string[]> {
  const subset = ontology.subsets.find(({ id }) => id === slim);
  if (subset) return subset.terms.map((term) => ontology.ids[term]);
  if (!slim)
    throw new UserError({
      cause: 'There is no slim.',
      remedy: 'Give --slim a subset of the OBO file, or a file.',
    });
  const reading = await readFile(fileSource(slim), {}, terminalTask);
  return reading.kind === 'ontology'
    ? reading.value.ids
    : (await readInput(slim, 'gene-list')).flatMap(({ genes }) => genes);
}

async function outputOf(enrichment: Enrichment, flags: Flags): Promise<Iterable<string>> {
  const subset = flags.subset ?? (flags.slim ? 'slim' : 'all');
  if (subset === 'all' && !flags.report) return resultTsv(enrichment);
  const { ontology } = enrichment.annotated;
  const slim = termsByIds(ontology, subset === 'slim' ? await slimTerms(enrichment, flags.slim) : []);
  const always = termsByIds(ontology, flags.always ?? []);
  printWarnings([...slim.warnings, ...always.warnings]);
  const filter: TermFilter = {
    ...DEFAULT_SIGNIFICANCE,
    ...(flags.alpha !== undefined && { maxP: flags.alpha, maxAdjusted: flags.alpha }),
    method: 0,
    aspects: [],
    show: 'all',
    subset,
    slim: slim.terms,
    favourSpecific: true,
  };
  if (!flags.report) {
    const rows = enrichment.lists.flatMap((list) => findings(enrichment, list, filter));
    return writeTsv(findingsTable(enrichment, rows, filter));
  }
  const report = batchReport(enrichment, {
    ...filter,
    leastListSize: flags.leastListSize,
    always: always.terms,
  });
  printWarnings(report.warnings);
  return writeTsv(report.table);
}

async function run(flags: Flags): Promise<void> {
  const [annotated, queries] = await Promise.all([readAnnotated(flags), readQueries(flags)]);
  const aspects = flags.aspect?.filter((aspect) => aspect !== 'all') ?? [];
  const enrichment = await enrich(
    annotated,
    queries,
    { ...flags, methods: flags.method, aspects },
    terminalTask,
  );
  printWarnings(enrichmentWarnings(enrichment));
  await writeOutput(flags.output, await outputOf(enrichment, flags));
}

export function enrichCommand(): Command {
  const initial = DEFAULT_SETTINGS;
  const oneOf = (flags: string, help: string, values: string[], preset?: string): Option =>
    new Option(flags, help).choices(values).default(preset);
  return new Command('enrich')
    .description('test gene lists against the Gene Ontology, another ontology or gene sets')
    .option('--genes <file>', 'a list, or a two-column file of several; repeats', repeated)
    .option(
      '--universe <file>',
      'the measured genes: a list, a table or a matrix (default: every annotated gene)',
    )
    .option('--without-na', 'leave a table’s rows that have no p-value out of the universe')
    .addOption(
      new Option('--universe-size <n>', 'a bare number of genes')
        .argParser(wholeNumber(1))
        .conflicts('universe'),
    )
    .option('--keep-unannotated', 'keep genes without a term in the universe and the lists')
    .option('--annotation <file>', 'genes with their terms')
    .addOption(new Option('--gmt <file>', 'gene sets').conflicts('annotation'))
    .option('--ontology <file>', 'an OBO file (default: the bundled GO)')
    .option('--aspect <names>', 'such as BP,MF,CC (default: all)', commaList)
    .addOption(
      oneOf(
        '--relations <edges>',
        'is_a alone, with part_of, or with regulates too',
        ['is_a', 'part_of', 'all'],
        initial.relations,
      ),
    )
    .option('--method <ids>', METHODS.map(({ id }) => id).join(', '), commaList, initial.methods)
    .addOption(
      oneOf(
        '--direction <way>',
        'too many genes, too few, or either',
        ['over', 'under', 'both'],
        initial.direction,
      ),
    )
    .option('--cutoff <p>', 'for elim and conditional', numberBetween(0, 1), initial.cutoff)
    .option(
      '--odds-cutoff <ratio>',
      'for conditional (default: 1 for over, 0 for under)',
      numberBetween(0, Infinity),
    )
    .addOption(oneOf('--parent-join <how>', 'for parentchild', ['union', 'intersection'], initial.parentJoin))
    .option('--min-size <n>', 'least genes of the universe in a term', wholeNumber(0), initial.minSize)
    .option('--max-size <n>', 'most genes of the universe in a term', wholeNumber(1))
    .option('--scores <file>', 'a table with a score for every gene, for KS, t and GSEA')
    .option('--score-column <name>', 'default: the p-value, or for GSEA the test statistic')
    .addOption(
      oneOf(
        '--score-order <order>',
        'for KS and t: increasing where small scores are good',
        ['increasing', 'decreasing'],
        'increasing',
      ),
    )
    .addOption(
      oneOf('--correction <name>', 'for multiple testing', Object.keys(CORRECTION_NAMES), initial.correction),
    )
    .option(
      '--least-direct-genes <n>',
      'Nannot, for the gohypergall correction',
      wholeNumber(1),
      initial.leastDirectGenes,
    )
    .option('--root-as-unknown', 'test each root on its direct genes')
    .option('--random-lists <n>', 'for the random correction', wholeNumber(1), initial.randomLists)
    .option('--permutations <n>', 'for GSEA', wholeNumber(100), initial.permutations)
    .option('--seed <n>', 'for GSEA and random lists', wholeNumber(0, 2 ** 31 - 1), initial.seed)
    .addOption(oneOf('--subset <name>', 'write only some terms', ['slim', 'assigned', 'simplified']))
    .option('--slim <name>', 'a subset of the OBO file, a slim OBO file, or a file of term ids')
    .option('--report', 'write GOHyperGAll’s report of the significant terms')
    .option(
      '--alpha <p>',
      'significance, for the report and simplified (default: 0.05 corrected, else 0.01)',
      numberBetween(0, 1),
    )
    .option('--least-list-size <n>', 'for the report', wholeNumber(1), 10)
    .option('--always <ids>', 'terms that the report always has', commaList)
    .option('-O, --output <file>', 'default: standard output')
    .action(run);
}
