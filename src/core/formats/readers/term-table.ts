import { counted } from '../../wording';
import type { Format } from '../format';
import { LIMITS } from '../limits';
import { plainValues, type Parsed } from '../reading';
import { isBlank } from '../text/cells';
import { isHeaded, share, type LayoutColumn } from '../text/layout';
import type { TextFile } from '../text/text-file';
import { AnnotationBuilder, isNegation, supportingDatabases } from './annotation-builder';
import { categoryOf, freeCategory, GO, type Category } from './categories';
import { chooseColumn, chooseOptionalColumn, holdsWords, warnOfDates } from './columns';
import { likelySamples } from './matrix';
import { Taxa } from './taxa';
import { categoryColumns, likelyTermColumns, toolOf, type TermColumns } from './term-columns';

const capitals = (code: string): string =>
  code.charCodeAt(code.length - 1) > 90 ? code.toUpperCase() : code;

function chooseTermColumns(file: TextFile): TermColumns {
  const layout = file.useLayout();
  const guess = likelyTermColumns(layout);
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

async function readTermTable(file: TextFile): Promise<Parsed<'annotation'>> {
  const roles = chooseTermColumns(file);
  const { layout, notes } = file;
  const { gene, name, evidence, qualifier, assigner, support } = roles;
  const taxa = new Taxa(notes, true);
  const aliases = layout.columns.filter(
    (column) =>
      column !== gene &&
      !roles.terms.includes(column) &&
      (isHeaded(column, 'gene', 'id') || column.key === 'preferredname') &&
      (!holdsWords(column) || column.key === 'genenames'),
  );
  const builder = new AnnotationBuilder(aliases.map((column) => column.name));
  const categoryFor = (column: LayoutColumn): Category =>
    categoryOf(column) ??
    (column.values.length === 0 && roles.terms.includes(column)
      ? GO
      : freeCategory(column.name, name !== undefined && roles.terms.includes(column)));
  const terms = roles.terms.map((column) => ({ index: column.index, category: categoryFor(column) }));
  const builders = new Map<string, AnnotationBuilder>();
  const sets = roles.sets.map((column) => {
    const category = categoryFor(column);
    const into = builders.get(category.name) ?? new AnnotationBuilder();
    builders.set(category.name, into);
    return { index: column.index, category, into };
  });
  // Without a header, a later row may be wider than the first ones.
  const isOpenEnded =
    !layout.hasHeader &&
    !notes.options.termColumns &&
    (roles.dialect === 'InterProScan' || roles.terms.at(-1) === layout.columns.at(-1));
  const overflow = roles.dialect === 'InterProScan' ? GO : terms.at(-1)?.category;
  const unreadable = new Set<string>();
  let nameless = 0;

  let cells: string[] = [];
  let found = 0;
  const add = (term: string, termName?: string): void => {
    found++;
    const number = builder.add(cells[gene.index], term, termName ?? (name && cells[name.index]));
    if (evidence)
      builder.evidence.push(isBlank(cells[evidence.index] ?? '') ? '' : capitals(cells[evidence.index]));
    if (assigner) builder.assigners.push(cells[assigner.index] ?? '');
    if (support) builder.support.push(supportingDatabases(cells[support.index] ?? ''));
    if (found === 1 && aliases.length > 0)
      aliases.forEach(
        ({ index, key }, i) =>
          !isBlank(cells[index] ?? '') &&
          builder.addAlias(number, i, key === 'genenames' ? cells[index].replaceAll(' ', ';') : cells[index]),
      );
  };
  const addRow = (row: string[]): void => {
    cells = row;
    found = 0;
    if (roles.taxon && !taxa.keeps(row[roles.taxon.index] ?? '')) return;
    if (isBlank(row[gene.index] ?? '')) return void nameless++;
    if (qualifier && isNegation(row[qualifier.index] ?? '')) return void builder.negations++;
    for (const { index, category } of terms) {
      const before = found;
      if (isBlank(row[index] ?? '')) continue;
      category.find(row[index], add);
      if (found === before && unreadable.size < 1000) unreadable.add(row[index].slice(0, 80));
    }
    if (isOpenEnded)
      for (let index = layout.width; index < row.length; index++) overflow?.find(row[index], add);
    for (const { index, category, into } of sets)
      if (!isBlank(row[index] ?? ''))
        category.find(row[index], (term, termName) => into.add(row[gene.index], term, termName));
  };
  // A term may have all its genes in one cell, as in topGO's inverse maps.
  const isInverse =
    share(gene.values, (value) => /[,;]/.test(value)) > 0.5 &&
    share(roles.terms[0]?.values ?? [], (value) => /[,;|`]/.test(value)) === 0;
  const addEach = (row: string[]): void =>
    (row[gene.index] ?? '').split(/\s*[,;]\s*/).forEach((id) => addRow(row.with(gene.index, id)));
  await file.rows(
    (row) => (isInverse && row.length > gene.index ? addEach(row) : addRow(row)),
    layout,
    LIMITS.annotationRows,
  );

  taxa.offer();
  if (nameless > 0) notes.warn(`Left out ${counted(nameless, 'row')} with nothing in “${gene.name}”.`);
  if (unreadable.size > 0)
    notes.warn(`Found no id in some cells of terms, such as “${[...unreadable][0]}”.`, [...unreadable]);
  const parsed = builder.finish(notes);
  warnOfDates(file, parsed.value.genes);
  const categories = [...builders]
    .map(([category, each]) => ({ name: category, sets: each.all() }))
    .filter((each) => each.sets.terms.length > 0);
  return {
    dialect: roles.dialect,
    ...parsed,
    value: categories.length > 0 ? { ...parsed.value, categories } : parsed.value,
  };
}

export const toolAnnotation: Format<'annotation'> = {
  kind: 'annotation',
  recognises: ({ layout }) => toolOf(layout) !== undefined,
  read: readTermTable,
};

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
