import { choice } from '../../../project/parameters';
import type { GraphEdits, TermPicture } from '../../../project/queries/enrichment/term-picture';
import type { ExportFormat } from '../export/download';

export const NO_EDITS: GraphEdits = { withChildren: [], withParents: [], collapsed: [] };

export const surroundings = choice({
  label: 'With',
  options: [
    { value: 'ancestors', label: 'All ancestors' },
    { value: 'parents', label: 'Parents' },
    { value: 'children', label: 'Children' },
    { value: 'neighbours', label: 'Parents and children' },
    { value: 'none', label: 'Nothing else' },
  ],
});

export function dotFormat({ dot }: TermPicture): ExportFormat {
  return { label: 'DOT (Graphviz)', suffix: '.dot', make: () => dot };
}
