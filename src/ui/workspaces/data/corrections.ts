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

/** Other columns come with another sheet, separator or header, so choices of columns go with the old one. */
export function withOption(
  options: ReadOptions,
  option: keyof ReadOptions,
  value: string | string[],
): ReadOptions {
  if (option === 'member' || option === 'sheet')
    return layoutOptions({ member: options.member, [option]: value });
  return {
    ...(['kind', 'delimiter', 'header'].includes(option) ? layoutOptions(options) : options),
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
export async function correctInput(
  input: Input,
  option: keyof ReadOptions,
  value: string | string[],
): Promise<void> {
  const { kind = input.kind, ...options } = withOption(input.options, option, value);
  const blob = (option === 'member' || option === 'sheet') && (await contentOf(input));
  const recognised =
    blob instanceof Blob &&
    (await ask('fileKind', { name: input.name, blob, options }).catch(() => undefined));
  changeInput(input.id, recognised || kind, options);
}
