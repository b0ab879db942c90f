import { nameOfNode, OWN_NAME } from '../../../core/genes/gene-list';
import { selectGenes, splitByGroup, selectableGenes, type Condition } from '../../../core/genes/select';
import { counted, listed } from '../../../core/wording';
import { custom, optionalNumber, source } from '../../parameters';
import { defineStep } from '../../step';
import { directionWords, listName, P_WORDS, selectionParameters, withoutEmpty } from './selection';

const { p, minFold, directions } = selectionParameters;

const isCondition = (value: Partial<Condition> | null): boolean =>
  [value?.column, value?.test, value?.value].every((part) => typeof part === 'string');

export const selectStep = defineStep({
  kind: 'select',
  title: 'Selected genes',
  output: 'gene-list',
  parameters: {
    table: source({ label: 'Table', kinds: ['deg'] }),
    p,
    maxP: optionalNumber({ label: 'Greatest p-value', min: 0, max: 1, initial: 0.05, placeholder: 'Any' }),
    minFold,
    directions,
    top: optionalNumber({
      label: 'Only the best',
      hint: 'This many genes, by p-value or else by score.',
      min: 1,
      integer: true,
      placeholder: 'All that pass',
    }),
    conditions: custom<Condition[]>({
      label: 'Further conditions',
      initial: [],
      accepts: (value) => Array.isArray(value) && value.every(isCondition),
    }),
  },
  async evaluate(params, context) {
    const lists = [...splitByGroup(await context.value(params.table, 'deg'))].flatMap(([group, table]) => {
      const universe = selectableGenes(table, params, (warning) => context.warn(warning));
      const source = {
        name: table.name,
        key: listName(nameOfNode(context.originOf(params.table)), group),
        table,
      };
      return params.directions.map((direction) => {
        const named = (own: string): string =>
          listName(own, group, params.directions.length > 1 ? direction : '');
        return {
          name: named(context.name),
          key: named(OWN_NAME),
          universe,
          ...selectGenes(table, params, direction),
          source,
        };
      });
    });
    return withoutEmpty(lists, context);
  },
  describe({ table, p, maxP, minFold, directions, top, conditions }, nameOf, lists) {
    const rules = [
      maxP !== null && `${P_WORDS[p]} ≤ ${maxP}`,
      minFold && `|log2 fold change| ≥ ${minFold}`,
      ...conditions.map(({ column, test, value }) =>
        test.startsWith('size') ? `|${column}|${test.slice(4)} ${value}` : `${column} ${test} ${value}`,
      ),
    ].filter((rule) => typeof rule === 'string');
    const sizes = lists?.map(
      ({ name, genes }) => `${lists.length > 1 ? `${name}: ` : ''}${counted(genes.length, 'gene')}`,
    );
    const which = top === null ? 'Genes' : `The ${counted(top, 'best-ranked gene')}`;
    return `${which} of ${nameOf(table)}${rules.length > 0 ? ` with ${listed(rules, 20)}` : ''} were selected${directionWords(directions)}${sizes && sizes.length <= 4 ? ` (${sizes.join('; ')})` : ''}.`;
  },
});
