import type { Annotation } from '../../../ontology/annotation';
import type { Format } from '../../format';
import { plainValues, type Parsed } from '../../reading';
import { asKind } from '../../text/notes';
import { holdsIntegers, isHeaded, type LayoutColumn } from '../../text/layout';
import type { TextFile } from '../../text/text-file';
import { filterAnnotation } from './annotation-filters';
import { chooseColumn, chooseOptionalColumn, holdsWords, otherIdColumns, warnOfDates } from '../columns';
import { likelySamples } from '../expression/sample-columns';
import { useDialect } from '../signatures';
import { categoryColumns, likelyTermColumns, type TermColumns } from './term-columns';
import { readPlainPairs, readTermRows } from './term-rows';

function chooseTermColumns(file: TextFile): TermColumns {
  const [layout, tool] = useDialect(file, 'annotation');
  const guess = likelyTermColumns(layout, tool);
  const gene = chooseColumn(file, 'idColumn', 'Gene ids', guess.gene);
  const others = layout.columns.filter((column) => column !== gene);
  const tick = (
    option: 'termColumns' | 'setColumns',
    label: string,
    offered: LayoutColumn[],
    usual: LayoutColumn[],
  ): LayoutColumn[] => {
    const names = file.notes.chooseMany(
      option,
      label,
      plainValues(offered.map(({ name }) => name)),
      usual.map(({ name }) => name),
    );
    return offered.filter(({ name }) => names.includes(name));
  };
  const terms = tick('termColumns', 'Columns with GO ids or other terms', others, guess.terms);
  const rest = others.filter((column) => !terms.includes(column));
  const name =
    terms.length === 1
      ? chooseOptionalColumn(
          file,
          'nameColumn',
          'Names of the terms',
          rest,
          rest.find((column) => column === guess.name),
        )
      : undefined;
  return {
    ...guess,
    gene,
    terms,
    name,
    sets: tick('setColumns', 'Further columns to read as gene sets', rest, guess.sets),
  };
}

/** In a table of no known tool, the genes' column must look like one. */
function checkGenes({ layout, notes }: TextFile, { gene, terms }: TermColumns, all: Annotation): void {
  if (notes.options.idColumn || isHeaded(gene, 'gene')) return;
  const rivals = otherIdColumns(layout, gene).filter(
    ({ options }) => !terms.some(({ name }) => name === options.idColumn),
  );
  const fault = holdsWords(gene)
    ? 'it holds words'
    : gene.numeric && !holdsIntegers(gene)
      ? 'it holds measurements'
      : all.genes.length < 4 && all.geneOf.length > 20 && layout.columns.length > 2 && !isHeaded(gene, 'id')
        ? 'it has hardly any distinct values'
        : !layout.hasHeader && layout.columns.length > 4 && gene !== layout.columns[0]
          ? 'no heading says so'
          : all.terms.length === layout.rows.length &&
              all.terms.length > 4 &&
              likelySamples(layout).length > 1
            ? 'each row seems to describe a term'
            : undefined;
  if (fault)
    notes.doubt(
      `“${gene.name}” was taken for the genes of an annotation, but ${fault}.`,
      ...rivals,
      asKind('results'),
      asKind('names'),
    );
}

async function readTermTable(file: TextFile): Promise<Parsed<'annotation'>> {
  const roles = chooseTermColumns(file);
  const rows = (await readPlainPairs(file, roles)) ?? (await readTermRows(file, roles));
  const parsed = filterAnnotation(rows, file.notes, roles.tool?.withoutEvidence);
  if (!roles.tool) checkGenes(file, roles, rows.all);
  warnOfDates(file, parsed.value.genes);
  return { dialect: roles.dialect, ...parsed };
}

export const termTable: Format<'annotation'> = {
  kind: 'annotation',
  general: true,
  recognises({ layout }) {
    const { columns } = layout;
    const samples = likelySamples(layout).filter(({ key }) => !/value|score|ident|cov/.test(key));
    const endsInSamples =
      layout.hasHeader && samples.length > 3 && samples[0].index + samples.length === layout.width;
    if (columns.length < 2 || samples.length > columns.length / 2 || endsInSamples) return false;
    const terms = categoryColumns(layout);
    const genes = columns.filter(
      (column) =>
        !terms.includes(column) &&
        !holdsWords(column) &&
        !/name$|description/.test(column.key.replace('genename', 'gene')),
    );
    // Ids and their names alone are a table of names.
    if (terms.length > 0) return genes.length > 0;
    return (
      columns.some((column) => isHeaded(column, 'term')) && columns.some((column) => isHeaded(column, 'gene'))
    );
  },
  read: readTermTable,
};
