import type { ReactElement, Ref } from 'react';
import { attempt } from '../state/notices';

interface Props {
  ref: Ref<HTMLInputElement>;
  label: string;
  multiple?: boolean;
  /** Picks a folder, and gives all files in it. */
  folder?: boolean;
  onFiles: (files: File[]) => unknown;
}

/** A hidden file input, for a button to click. The same file can be picked twice in a row. */
export function FilePicker({ ref, label, multiple, folder, onFiles }: Props): ReactElement {
  return (
    <input
      ref={ref}
      type="file"
      hidden
      multiple={multiple}
      {...(folder && { webkitdirectory: '' })}
      aria-label={label}
      onChange={({ target }) => {
        const files = [...(target.files ?? [])];
        target.value = '';
        if (files.length > 0) void attempt(() => onFiles(files));
      }}
    />
  );
}
