import { choice, custom, flag, number, optionalNumber } from '../../../project/parameters';

/** Of the figures of terms by lists. */
export const matrixParameters = {
  top: optionalNumber({
    label: 'Best terms of each list',
    initial: 5,
    placeholder: 'All',
    min: 1,
    integer: true,
  }),
  fold: flag({ label: 'Fold redundant terms', hint: 'Under the best term that shares most of their genes.' }),
  likeness: number({
    label: 'Least share of genes (Jaccard)',
    initial: 0.5,
    min: 0.05,
    max: 1,
    step: 0.05,
    when: ({ fold }) => fold === true,
  }),
  clusterTerms: flag({ label: 'Cluster the terms' }),
  clusterLists: flag({ label: 'Cluster the lists' }),
  label: choice({
    label: 'Label terms by',
    options: [
      { value: 'name', label: 'Name' },
      { value: 'id', label: 'Id' },
      { value: 'both', label: 'Id and name' },
    ],
  }),
  cap: optionalNumber({ label: 'Top of the colour scale (−log10 p)', placeholder: 'Auto', min: 0.5 }),
  length: choice({
    label: 'Bars show',
    options: [
      { value: 'strength', label: '−log10 p' },
      { value: 'count', label: 'Genes of the list' },
    ],
  }),
  unfolded: custom<string[]>({ label: 'Unfolded terms', initial: [], accepts: Array.isArray }),
};
