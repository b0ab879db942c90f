import { existsSync, readFileSync } from 'node:fs';
import { Option, type Command } from 'commander';
import { nodePool } from '../../workers/node-pool';
import { UserError } from '../core/errors';
import { DEFAULT_CRITERIA, type Criteria } from '../core/expression/correlate';
import { matrixCorrelations, type Correlations } from '../core/expression/correlations';
import { assignNodes, type RowNodes } from '../core/expression/nodes';
import { log2Advice, withLog2 } from '../core/expression/prepare';
import { storedCorrelations, storedRows } from '../core/expression/stored';
import { parseCriteria } from '../core/formats/criteria';
import type { NameTable } from '../core/genes/name-table';
import { numberBetween, wholeNumber } from './arguments';
import { printWarnings, readInput } from './files';
import { maccuOption } from './maccu-flags';
import { terminalTask } from './progress';

export interface CorrelationOptions {
  I?: string;
  C?: string;
  assign?: string | boolean;
  CF?: number;
  NF?: number;
  method?: Criteria['method'];
  sign?: Criteria['sign'];
  log2?: boolean;
  threads?: number;
}

export interface Correlating {
  correlations: Correlations;
  rowNodes: RowNodes;
  criteria: Criteria;
}

/** Beside stored correlations, whose table has no place for it: what they were stored with. */
export const criteriaPath = (path: string): string => `${path}.criteria`;

export function withCorrelationOptions(command: Command): Command {
  return command
    .addOption(
      maccuOption(
        '-CF <r>',
        `the least correlation of an edge (default: ${DEFAULT_CRITERIA.cutoff})`,
      ).argParser(numberBetween(-1, 1)),
    )
    .addOption(
      maccuOption(
        '-NF <n>',
        `the fewest samples that a pair must share (default: ${DEFAULT_CRITERIA.minSamples})`,
      ).argParser(wholeNumber(0)),
    )
    .addOption(new Option('--method <name>', 'pearson by default').choices(['pearson', 'spearman']))
    .addOption(
      new Option('--sign <which>', 'positive by default').choices(['positive', 'negative', 'absolute']),
    )
    .option('--log2', 'use log2(x + 1) of the values')
    .option('--threads <N>', 'how many threads correlate (default: one for each core)', wholeNumber(1, 256));
}

function criteriaOf({ CF, NF, method, sign }: CorrelationOptions, defaults = DEFAULT_CRITERIA): Criteria {
  return {
    cutoff: CF ?? defaults.cutoff,
    minSamples: NF ?? defaults.minSamples,
    method: method ?? defaults.method,
    sign: sign ?? defaults.sign,
  };
}

async function fromMatrix(
  path: string,
  options: CorrelationOptions,
): Promise<Omit<Correlating, 'rowNodes'> & { rowNames: string[] }> {
  const pool = nodePool(options.threads);
  // The threads start while the file is read.
  void pool.use(async () => {});
  const given = await readInput(path, 'expression');
  const criteria = criteriaOf(options);
  const matrix = options.log2 ? withLog2(given, path) : given;
  printWarnings(log2Advice(matrix, criteria.method), path);
  return {
    rowNames: matrix.rowNames,
    criteria,
    correlations: matrixCorrelations(matrix, criteria, pool, terminalTask),
  };
}

async function fromStored(
  path: string,
  options: CorrelationOptions,
  assignment?: NameTable,
): ReturnType<typeof fromMatrix> {
  if (options.log2)
    throw new UserError({
      cause: '--log2 cannot change stored correlations.',
      remedy: 'Give it to correlate.',
    });
  const stored = await readInput(path, 'correlations');
  const note = existsSync(criteriaPath(path)) ? readFileSync(criteriaPath(path), 'utf8') : '';
  stored.criteria ??= parseCriteria(note, stored.pairs.r.length, path);
  const criteria = criteriaOf(options, stored.criteria);
  const rowNames = storedRows(stored, assignment);
  return { rowNames, criteria, correlations: storedCorrelations({ ...stored, rowNames }, criteria, path) };
}

export async function openCorrelations(options: CorrelationOptions): Promise<Correlating> {
  const { I, C, assign } = options;
  const assignment = typeof assign === 'string' ? await readInput(assign, 'probes') : undefined;
  if (!I && !C)
    throw new UserError({
      cause: 'There is nothing to correlate.',
      remedy: 'Give a matrix with -I, or stored correlations with -C.',
    });
  const { rowNames, ...found } = C
    ? await fromStored(C, options, assignment)
    : await fromMatrix(I as string, options);
  const rowNodes = assignNodes(rowNames, assignment);
  printWarnings(rowNodes.warnings);
  return { ...found, rowNodes };
}
