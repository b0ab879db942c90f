import type { FileKind } from '../../../core/formats/kinds';
import type { ReadOptions } from '../../../core/formats/reading';
import type { Input } from '../../../project/model';
import { contentOf } from '../../shared/state/contents';
import { ask } from '../../shared/state/engine';
import { editProject } from '../../shared/state/project';

/** The options that say where a table is, as against what it means. */
function layoutOptions({ member, sheet, delimiter, header, decimal }: ReadOptions): ReadOptions {
  return JSON.parse(JSON.stringify({ member, sheet, delimiter, header, decimal }));
}

/** The choices that are made anew with each of these. */
const OUTDATED: Partial<Record<keyof ReadOptions, (keyof ReadOptions)[]>> = {
  comparison: ['pColumn', 'adjustedPColumn', 'foldChangeColumn', 'statisticColumn', 'foldScale', 'idColumn'],
  quantity: ['ignoredColumns'],
};

/** A confirmation is of one reading of one file. */
export function without(options: ReadOptions, ...names: (keyof ReadOptions)[]): ReadOptions {
  const dropped = new Set<string>(['confirmed', ...names]);
  return Object.fromEntries(Object.entries(options).filter(([name]) => !dropped.has(name)));
}

/** Other columns come with another sheet, separator or header, so choices of columns go with the old one. */
export function withOption(
  options: ReadOptions,
  option: keyof ReadOptions,
  value: string | string[],
): ReadOptions {
  if (option === 'member' || option === 'sheet')
    return layoutOptions({ member: options.member, [option]: value });
  return {
    ...(['kind', 'delimiter', 'header'].includes(option)
      ? layoutOptions(options)
      : without(options, ...(OUTDATED[option] ?? []))),
    [option]: value,
  };
}

export function changeInput(id: string, kind: FileKind, options: ReadOptions): void {
  editProject((project) => ({
    ...project,
    inputs: project.inputs.map((input) => (input.id === id ? { ...input, kind, options } : input)),
  }));
}

/** Another sheet or member may hold another kind of table. */
export async function correctInput(input: Input, changes: ReadOptions): Promise<void> {
  const { kind: stated = input.kind, ...options } = Object.entries(changes).reduce(
    (sofar, [option, value]) => withOption(sofar, option as keyof ReadOptions, value),
    input.options,
  );
  const isOtherTable = 'member' in changes || 'sheet' in changes;
  const blob = isOtherTable && (await contentOf(input));
  const recognised =
    blob instanceof Blob &&
    (await ask('fileKind', { name: input.name, blob, options }).catch(() => undefined));
  const kind = recognised || stated;
  const isNew = isOtherTable || kind !== input.kind || input.options.comparison !== undefined;
  changeInput(input.id, kind, kind === 'deg' && isNew ? { comparison: '', ...options } : options);
}
