import { readFile } from '../../src/core/formats/read';
import { bytesSource } from '../../src/core/formats/source';
import { silentTask } from '../../src/core/task';

export const tsv = (rows, delimiter = '\t') => rows.map((row) => `${row.join(delimiter)}\n`).join('');

/** Reads text or bytes under a name that tells nothing. */
export const read = (content, options = {}, chunkSize = undefined) =>
  readFile(bytesSource('file', Buffer.from(content), chunkSize), options, silentTask);

export async function matrixRows(matrix, wanted = undefined) {
  const width = matrix.sampleNames.length;
  const rows = [];
  for await (const block of matrix.blocks(silentTask, wanted))
    block.rows.forEach((row, i) =>
      rows.push([matrix.rowNames[row], ...block.values.subarray(i * width, (i + 1) * width)]),
    );
  return rows;
}

export const pairsOf = ({ genes, terms, geneOf, termOf }) =>
  [...new Set(Array.from(geneOf, (gene, i) => `${genes[gene]} ${terms[termOf[i]]}`))].sort();

export const columnOf = (table, role) =>
  Array.from(table.columns.find(({ name }) => name === table.roles[role]).values);

export const messagesOf = ({ warnings }) => warnings.map(({ message }) => message).join('\n');

/** What a file says, apart from how it was saved. */
export async function recordsOf({ kind, value }) {
  if (kind === 'expression') return { kind, samples: value.sampleNames, rows: await matrixRows(value) };
  if (kind === 'deg')
    return {
      kind,
      genes: value.genes,
      roles: Object.keys(value.roles).flatMap((role) =>
        value.roles[role] ? [[role, columnOf(value, role)]] : [],
      ),
    };
  if (kind === 'gene-list') return { kind, lists: value.map(({ name, genes }) => [name, genes]) };
  return { kind, pairs: value.geneOf && pairsOf(value) };
}
