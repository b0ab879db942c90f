import { choice, flag, number, optionalNumber, withDefaults, type ParamsOf } from '../../parameters';
import { correlating } from '../network/correlating';

/** Their overlaps take 1.25 GB, and a browser gives one array 2 GB at most. */
export const MOST_GENES = 25_000;
const USUAL_GENES = 5000;

const { matrix, groups, samples, sampleTable, probes, log2 } = correlating;

/** The values and samples that modules are profiled over. */
export const profiling = {
  matrix: { ...matrix, hint: undefined, control: { ...matrix.control, kinds: ['expression' as const] } },
  groups,
  samples,
  sampleTable: { ...sampleTable, hint: 'Gives the traits.' },
  probes: { ...probes, hint: 'Gives the rows their genes.' },
  log2,
};

export type Profiling = ParamsOf<typeof profiling>;

/** Of a network's parameters, or another step's, those that say which values are meant. */
export const profilingOf = (params: object): Profiling => withDefaults(profiling, params);

export const wgcnaParameters = {
  top: optionalNumber({
    label: 'Most variable genes',
    hint: 'Twice as many take eight times as long.',
    min: 3,
    integer: true,
    step: 1000,
    initial: USUAL_GENES,
    placeholder: 'All rows',
  }),
  power: optionalNumber({
    label: 'Power',
    hint: 'A higher one lets only strong correlations count.',
    min: 1,
    max: 50,
    integer: true,
    placeholder: 'Estimated',
  }),
  deepSplit: number({
    label: 'Splitting (deepSplit)',
    hint: 'From 0 for few large modules to 4 for many small ones.',
    min: 0,
    max: 4,
    integer: true,
    initial: 2,
  }),
  minSize: number({
    label: 'Least size of a module',
    min: 2,
    integer: true,
    step: 5,
    initial: 30,
    rare: true,
  }),
  merge: number({
    label: 'Merge modules closer than',
    hint: 'As 1 − r of their profiles: 0.25 merges from r = 0.75.',
    min: 0,
    max: 1,
    step: 0.05,
    initial: 0.25,
    rare: true,
  }),
  network: choice({
    label: 'A module’s genes go',
    options: [
      { value: 'signed', label: 'Together (signed)' },
      { value: 'hybrid', label: 'Together (signed hybrid)' },
      { value: 'unsigned', label: 'Either way (unsigned)' },
    ],
    rare: true,
  }),
  respectTree: flag({
    label: 'Genes stay on their branch',
    hint: 'WGCNA’s pamRespectsDendro. It leaves more genes in no module.',
    rare: true,
  }),
  ...profiling,
};

export type WgcnaParams = ParamsOf<typeof wgcnaParameters>;
