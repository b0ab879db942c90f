import type { FileValues } from '../core/formats/kinds';

/** What inputs and steps evaluate to, by kind. A step may give any kind that a file gives. */
export type Values = FileValues & ComputedValues;

// eslint-disable-next-line @typescript-eslint/no-empty-object-type
interface ComputedValues {}

export type ValueKind = keyof Values;
