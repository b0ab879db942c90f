import type { GeneTable } from '../../../genes/gene-table';
import { UserError } from '../../../errors';
import { listed } from '../../../wording';
import type { Format } from '../../format';
import { plainValues } from '../../reading';
import { stemOf } from '../../source';
import { detectLayout } from '../../text/layout';
import { Notes } from '../../text/notes';
import type { TextFile } from '../../text/text-file';
import { holdsResults } from '../results/results';
import { signedKind } from '../signatures';
import { previewOf, readScores, warnOfGroups } from './deg';
import { isP, roleColumns } from './deg-roles';
import { stacked } from './stack';

const JUDGED_LINES = 60;

/** The roles that a sheet of gene scores has; '' for any other sheet. */
function rolesOf(text: string): string {
  const layout = detectLayout(text.split('\n', JUDGED_LINES), { delimiter: 'tab' });
  const kind = signedKind(layout) ?? (holdsResults(layout) ? 'results' : 'deg');
  const named = roleColumns(layout).filter((each) => isP(each) || each.role === 'foldChange');
  return kind === 'deg' && layout.rows.length > 0
    ? [...new Set(named.map(({ role }) => role))].sort().join()
    : '';
}

/** The sheets of gene scores that are laid out like most of them. */
function comparisonSheets({ workbook }: TextFile): string[] {
  if (!workbook || workbook.sheets.size < 2) return [];
  const alike = new Map<string, string[]>();
  for (const [name, text] of workbook.sheets) {
    const roles = rolesOf(text);
    if (roles) alike.set(roles, [...(alike.get(roles) ?? []), name]);
  }
  return [...alike.values()].sort((a, b) => b.length - a.length)[0] ?? [];
}

/** A workbook with a sheet for each comparison. */
export const scoreSheets: Format<'deg'> = {
  kind: 'deg',
  recognises: (file) =>
    file.notes.options.comparison === '' && !file.notes.options.sheet && comparisonSheets(file).length > 1,
  async read(file) {
    const { notes } = file;
    const names = comparisonSheets(file);
    const all = [...(file.workbook?.sheets.keys() ?? [])];
    // What was noted so far is of the one sheet that was opened first.
    notes.warnings.length = notes.doubts.length = 0;
    notes.offer({
      option: 'sheet',
      label: 'Sheet',
      values: [{ value: '', label: `All ${names.length} with gene scores` }, ...plainValues(all)],
      parts: names,
      chosen: '',
    });
    const tables: GeneTable[] = [];
    const summary: Record<string, number> = {};
    const dialects = new Set<string>();
    const warnings = new Map<string, { sheets: string[]; items: string[] }>();
    for (const name of names) {
      const own = new Notes({
        comparison: '',
        confirmed: notes.options.confirmed,
        decimal: notes.options.decimal,
        foldScale: notes.options.foldScale,
      });
      const parsed = await readScores(await file.sheet(name, own)).catch((error: unknown) => {
        if (!(error instanceof UserError)) throw error;
        const { problem } = error;
        throw new UserError({
          ...problem,
          place: [`sheet “${name}”`, problem.place ?? []].flat().join(', '),
        });
      });
      if (tables.length === 0) {
        Object.assign(notes.columns, own.columns);
        for (const choice of own.choices) if (choice.option === 'foldScale') notes.offer(choice);
      }
      tables.push({ ...parsed.value, name });
      dialects.add(parsed.dialect);
      for (const [key, count] of Object.entries(parsed.summary)) summary[key] = (summary[key] ?? 0) + count;
      for (const { cause } of own.doubts)
        notes.doubt(`Sheet “${name}”: ${cause}`, { label: `Read only “${name}”`, options: { sheet: name } });
      for (const { message, items = [] } of own.warnings) {
        const known = warnings.get(message) ?? { sheets: [], items: [] };
        warnings.set(message, { sheets: [...known.sheets, `“${name}”`], items: [...known.items, ...items] });
      }
    }
    const value = stacked(stemOf(file.name), tables, notes);
    warnOfGroups(notes, value);
    const unread = all.filter((name) => !names.includes(name));
    if (unread.length > 0) notes.warn(`Did not read the other sheets: ${listed(unread)}.`, unread);
    for (const [message, { sheets, items }] of warnings)
      notes.warn(
        sheets.length < names.length ? `In ${listed(sheets, 3)}: ${message}` : message,
        items.length > 0 ? items : undefined,
      );
    return {
      dialect: `${dialects.size === 1 ? [...dialects][0] : 'table of genes'}, a sheet for each comparison`,
      value,
      summary: { ...summary, comparisons: new Set(value.groups).size },
      preview: previewOf(value),
    };
  },
};
