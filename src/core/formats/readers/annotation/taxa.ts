import { shortName } from '../../../organisms/organism';
import { listedOrganism } from '../../../organisms/organisms';
import { counted, listed } from '../../../wording';
import { question } from '../../reading';
import type { Notes } from '../../text/notes';

function labelOf(taxon: string): string {
  const organism = listedOrganism(Number(taxon));
  return organism ? `${taxon} (${shortName(organism)})` : taxon;
}

const isStudied = (taxon: string): number => Number(Boolean(listedOrganism(Number(taxon))?.idPattern));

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
    // After a second organism appears, the user will be asked to choose one, so no more rows need be kept.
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
        label: labelOf(value),
      }))
      .sort((a, b) => isStudied(b.value) - isStudied(a.value) || b.count - a.count);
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
