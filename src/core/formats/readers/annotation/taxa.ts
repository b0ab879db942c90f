import { counted, listed } from '../../../wording';
import { question } from '../../reading';
import type { Notes } from '../../text/notes';

const ORGANISMS = new Map(
  Object.entries({
    9606: 'human',
    10090: 'mouse',
    10116: 'rat',
    7955: 'zebrafish',
    7227: 'fruit fly',
    6239: 'C. elegans',
    3702: 'Arabidopsis',
    559292: 'budding yeast',
    4896: 'fission yeast',
    39947: 'rice',
    4577: 'maize',
    9031: 'chicken',
    9913: 'cattle',
    9823: 'pig',
    511145: 'E. coli K-12',
  }),
);

/** The organisms of an annotation. The genes of several would share one universe, so the user can keep one. */
export class Taxa {
  private readonly rows = new Map<string, { count: number }>();
  private last = { cell: '\n', taxon: '', tally: { count: 0 } };

  /** With `mustChoose`, several organisms are a question; without, a warning, since a GAF may mix strains. */
  constructor(
    private readonly notes: Notes,
    private readonly mustChoose = false,
  ) {}

  /** Counts a row, given its cell such as 9606, taxon:9606 or Homo sapiens. */
  keeps(cell: string): boolean {
    if (cell !== this.last.cell) {
      const taxon = /^(?:\w+:)?(\d+)/.exec(cell)?.[1] ?? (cell.length > 1 ? cell : 'unknown');
      const tally = this.rows.get(taxon) ?? { count: 0 };
      this.rows.set(taxon, tally);
      this.last = { cell, taxon, tally };
    }
    this.last.tally.count++;
    const wanted = this.notes.options.taxon;
    // Rows are of no use once it is clear that the reading ends in a question.
    return wanted ? this.last.taxon === wanted : !this.mustChoose || this.rows.size === 1;
  }

  /** For after the last row. */
  offer(): void {
    const { notes, rows } = this;
    if (rows.size < 2 && !notes.options.taxon) return;
    const values = [...rows]
      .map(([value, { count }]) => ({
        value,
        count,
        label: ORGANISMS.has(value) ? `${value} (${ORGANISMS.get(value)})` : value,
      }))
      .sort((a, b) => Number(ORGANISMS.has(b.value)) - Number(ORGANISMS.has(a.value)) || b.count - a.count);
    const cause = `This file annotates ${counted(rows.size, 'organism')}: ${listed(values.map(({ label }) => label))}.`;
    if (this.mustChoose && !notes.options.taxon)
      throw question({ cause, remedy: 'Choose yours.' }, { option: 'taxon', label: 'Organism', values });
    if (
      !notes.choose(
        'taxon',
        'Organism',
        this.mustChoose ? values : [{ value: '', label: 'All' }, ...values],
        '',
      )
    )
      notes.warn(`${cause} All of them are used.`);
  }
}
