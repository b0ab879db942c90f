import { isBlank } from '../../text/cells';
import { TERM_ID } from '../../text/headings';
import { share, type LayoutColumn } from '../../text/layout';

export type TermVisitor = (term: string, name?: string) => void;

/** A kind of term that a column can hold, and how to find such terms in a cell. */
export interface Category {
  name: string;
  isIn(column: LayoutColumn): boolean;
  find(cell: string, visit: TermVisitor): void;
}

function mostHold({ values }: LayoutColumn, pattern: RegExp): boolean {
  return share(values.slice(0, 100), (value) => pattern.test(value)) > 0.5;
}

/** By its heading or, failing that, by `sure`. The first group of `id` is the term; `^name` may follow it. */
function category(
  name: string,
  heading: RegExp,
  sure: RegExp | undefined,
  id: RegExp,
  prefix = '',
): Category {
  return {
    name,
    isIn: (column) =>
      (heading.test(column.key) && (column.values.length === 0 || mostHold(column, new RegExp(id.source)))) ||
      (sure !== undefined && mostHold(column, sure)),
    find(cell, visit) {
      for (const match of cell.matchAll(id)) visit(prefix + match[1], match[2]?.trim());
    },
  };
}

const GO_ID = /(?<![A-Za-z])GO[:_](\d{7})(?!\d)(?:\^[a-z_]+\^([^`]*))?/gi;

export const GO: Category = {
  name: 'GO',
  isIn({ key, values }) {
    const isHeaded =
      /^(eggnm|annotation|interpro)?(gos?|go(ids?|terms?|accessions?|annotations?|bp|mf|cc))$|^geneontology/.test(
        key,
      );
    // Tools fill the other cells with such words as "no GO terms".
    return (
      share(values, (value) => /(?<![A-Z])GO[:_]\d{7}/i.test(value) || (isHeaded && /^\d{7}$/.test(value))) >
        (isHeaded ? 0 : 0.2) ||
      (isHeaded && values.length === 0)
    );
  },
  find(cell, visit) {
    if (cell.length === 10 && cell.startsWith('GO:')) return visit(cell);
    // PANNZER writes the digits alone.
    if (cell.length === 7 && /^\d+$/.test(cell)) return visit(`GO:${cell}`);
    for (const match of cell.matchAll(GO_ID)) visit(`GO:${match[1]}`, match[2]);
  },
};

/** Digits alone, whose leading zeros a spreadsheet may have taken. */
export const BARE_GO: Category = {
  ...GO,
  find: (cell, visit) => GO.find(/^\d+$/.test(cell) ? cell.padStart(7, '0') : cell, visit),
};

/** The ids of any other ontology. */
const ONTOLOGY_IDS: Category = {
  name: 'Terms',
  isIn: (column) => mostHold(column, new RegExp(`^(?=\\w+:|R-)${TERM_ID.source}([;,| ]|$)`)),
  find(cell, visit) {
    for (const [id] of cell.matchAll(new RegExp(TERM_ID.source, 'g'))) visit(id);
  },
};

/** In the order in which they are preferred as a table's main annotation. */
export const CATEGORIES: Category[] = [
  GO,
  ONTOLOGY_IDS,
  // The reference map, its KO version and an organism's version are one pathway.
  category(
    'KEGG pathways',
    /keggpathway/,
    /^(path:[a-z]{2,4}|map|ko)\d{5}\b/,
    /\b(?:[a-z]{2,4})?(\d{5})\b/g,
    'map',
  ),
  category('KEGG modules', /keggmodule/, /^(md:)?M\d{5}\b/, /\b(M\d{5})\b/g),
  category('KEGG orthologs', /^(eggnm)?(keggko|ko|kegg)$/, /^(ko:)?K\d{5}\b/, /\b(K\d{5})\b/g),
  category('InterPro', /^interpro/, /^IPR\d{6}\b/, /\b(IPR\d{6})\b/g),
  category('Pfam', /^pfam/, /^PF\d{5}\b/, /\b(PF\d{5})(?:\.\d+)?(?:\^[^^`]*\^([^^`]*))?/g),
  category(
    'EC numbers',
    /^(eggnm|kegg)?(ec|ecnumbers?|enzymecodes?)$/,
    /^EC:\d/,
    /\b(\d\.[\d-]+\.[\d-]+\.n?[\d-]+)/g,
    'EC:',
  ),
  category('COG groups', /^(cog|kog|eggnog)$/, undefined, /\b([CK]OG\d{4})\b(?:\^([^`]*))?/g),
  category('COG categories', /cogcategory$/, undefined, /([CK]OG\d{4}|[A-Z])/g),
];

/** For a column that the user ticks: names with ; | or ` between, or with commas if they have no spaces. */
export function freeCategory(name: string, isOneTerm: boolean): Category {
  return {
    name,
    isIn: () => true,
    find(cell, visit) {
      const parts = isOneTerm ? [cell] : cell.split(/^[^ ]*(, [^ ]+)*$/.test(cell) ? /[;|`,]/ : /[;|`]/);
      for (const part of parts) {
        const [term, ...rest] = part.split('^').map((text) => text.trim());
        if (!isBlank(term)) visit(term, rest.at(-1));
      }
    },
  };
}

export function categoryOf(column: LayoutColumn): Category | undefined {
  return CATEGORIES.find((each) => each.isIn(column));
}
