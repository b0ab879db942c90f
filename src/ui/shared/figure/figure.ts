import type { Table } from '../../../core/table';
import { Cancelled } from '../../../core/task';
import type { ExportFormat } from '../export/download';
import { tableFormats } from '../export/table-formats';

/** A figure apart from any view of it, so that exports and the report need no open tab. */
export interface Figure {
  name: string;
  /** A whole SVG document with its legend, a white ground, and `width` and `height` in pixels. */
  svg(): string | Promise<string>;
  table(): Table | Promise<Table>;
  /** Exports besides the pictures and the table, such as DOT. */
  formats?: ExportFormat[];
  /** One of many of its kind: "Export all" has it, and the report does not. */
  minor?: boolean;
}

export function figureFormats(figure: Figure): ExportFormat[] {
  return [
    {
      label: 'PNG',
      suffix: '.png',
      make: async () => (await import('../export/png')).svgToPng(await figure.svg()),
    },
    { label: 'SVG', suffix: '.svg', make: () => figure.svg() },
    {
      label: 'PDF',
      suffix: '.pdf',
      make: async () => (await import('../export/pdf')).svgToPdf(await figure.svg()),
    },
    ...(figure.formats ?? []),
    ...tableFormats(figure.name, () => figure.table(), 'Data as '),
  ];
}

/** Each step's figures. One that fails stands as a figure that fails, so that the others are still made. */
export async function figuresOfSteps<S extends { name: string }>(
  steps: S[],
  figuresOf: (step: S) => Promise<Figure[]>,
): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const step of steps) {
    try {
      figures.push(...(await figuresOf(step)));
    } catch (error) {
      if (error instanceof Cancelled) throw error;
      figures.push({ name: step.name, svg: () => Promise.reject(error), table: () => Promise.reject(error) });
    }
  }
  return figures;
}
