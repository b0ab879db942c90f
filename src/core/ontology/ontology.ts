import type { Warning } from '../errors';
import type { CompressedRows } from './rows';

/** The relations that annotations can travel up. An edge's code is its place here. */
export const RELATIONS = ['is_a', 'part_of', 'regulates', 'positively_regulates', 'negatively_regulates'];

/** The live terms, numbered so that a parent always comes before its children. */
export interface Ontology {
  name: string;
  /** '' where the file states none. */
  version: string;
  ids: string[];
  names: string[];
  definitions: string[];
  synonyms: (string[] | undefined)[];
  /** BP, MF and CC for GO; otherwise the namespaces. No edge joins two of them. */
  aspects: string[];
  aspectOf: Uint32Array;
  /** The edge `parents.items[i]` is a `RELATIONS[relations[i]]`. */
  parents: CompressedRows;
  relations: Uint8Array;
  /** Primary ids only. */
  index: Map<string, number>;
  altIds: Map<string, number>;
  /** Under their alt ids too. `replacedBy` holds live terms, at the end of any chain of replacements. */
  obsolete: Map<string, { name: string; replacedBy: number[] }>;
  subsets: { id: string; description: string; terms: number[] }[];
  warnings: Warning[];
}
