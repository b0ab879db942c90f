import { dataPath, parseTsv, readText, readTsv } from '../support/files';
import { exported, reveal, settled } from './app';

export const contrast = (name) => dataPath(`leukemia.deg.${name}.tsv.gz`);
export const HUMAN_GO = dataPath('human.go.tsv.gz');
export const main = (page) => page.locator('.workspace-main');
export const exportedRows = async (scope, format = /^(Data as )?TSV/) =>
  parseTsv((await exported(scope, format)).text);

export async function type(page, label, value) {
  await reveal(page, label);
  await page.getByLabel(label, { exact: true }).fill(String(value));
  await settled(page);
}

export async function unfold(page, title) {
  const summary = page.locator('summary', { hasText: title }).first();
  if (!(await summary.evaluate(({ parentElement }) => parentElement.open))) await summary.click();
}

export async function chooseRow(page, text) {
  await main(page).getByRole('row').filter({ hasText: text }).first().click();
  await settled(page);
}

const asFile = (name, rows) => ({ name, text: rows.map((row) => `${row.join('\t')}\n`).join('') });

/** A leukemia contrast in the columns of DESeq2, cut to the genes that `keep` takes. */
export function asDeseq2(name, from) {
  const rows = readTsv(contrast(from));
  return asFile(name, [
    ['baseMean', 'log2FoldChange', 'lfcSE', 'stat', 'pvalue', 'padj'],
    ...rows.map((row) => [
      row.gene,
      (2 ** row.AveExpr).toFixed(1),
      row.logFC,
      (row.logFC / row.t).toFixed(4),
      row.t,
      row['P.Value'],
      row['adj.P.Val'],
    ]),
  ]);
}

/** The bundled annotation of the measured genes, as a GAF. */
export function asGaf(name) {
  const measured = new Set(readTsv(contrast('T_vs_B')).map(({ gene }) => gene));
  const aspects = { BP: 'P', MF: 'F', CC: 'C' };
  const rows = readText(HUMAN_GO)
    .split('\n')
    .map((line) => line.split('\t'))
    .filter(([gene]) => measured.has(gene))
    .map(([gene, term, evidence, aspect]) => [
      'DB',
      gene,
      gene,
      '',
      term,
      'REF:1',
      evidence,
      '',
      aspects[aspect],
      '',
      '',
      'protein',
      'taxon:9606',
      '20220901',
      'DB',
      '',
      '',
    ]);
  return asFile(name, [['!gaf-version: 2.1'], ...rows]);
}
